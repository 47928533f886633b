package org.fatarc.host.internal.cli;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;

/** Guesses which name a mistyped one was meant to be. */
final class Spelling {
    private Spelling() {}

    /** ". Did you mean ...?", or nothing if no name is close. */
    static String suggestion(String typed, Collection<String> names) {
        String word = bare(typed);
        return names.stream()
                .filter(name -> isClose(word, bare(name)))
                .min(Comparator.comparingInt(name -> distance(word, bare(name))))
                .map(name -> ". Did you mean " + name + "?")
                .orElse("");
    }

    private static String bare(String name) {
        return name.replaceFirst("^\\p{Pd}+", "").toLowerCase(Locale.ROOT);
    }

    private static boolean isClose(String word, String name) {
        int shorter = Math.min(word.length(), name.length());
        boolean abbreviates = shorter >= 3 && word.regionMatches(0, name, 0, shorter);
        return abbreviates || distance(word, name) <= Math.min(2, shorter / 2);
    }

    /** How many letters must be added, dropped, changed or swapped with a neighbour. */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(change, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], 1 + cost[i - 2][j - 2]);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
