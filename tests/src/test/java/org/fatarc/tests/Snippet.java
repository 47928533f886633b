package org.fatarc.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Something on a page that a reader may copy: a block fenced as {@code java} or {@code python}, or a {@code ./fatarc}
 * line in a block that is indented or fenced as {@code sh}. A block fenced as anything else is only to be read.
 *
 * <p>Two comments, which the reader sees too, keep a snippet from being run: {@code # needs a window} and {@code #
 * needs a file of yours}. A Python block that starts with {@code # NAME.py} is saved under that name too.
 */
record Snippet(String page, int line, Language language, String text) {
    enum Language {
        COMMAND,
        JAVA,
        PYTHON
    }

    private static final Pattern EXCUSE = Pattern.compile("(#|//).*needs a (window|file of yours)");
    private static final Pattern COMMAND = Pattern.compile("(\\./)?fatarc( .*)?");
    private static final Pattern LOOKS_LIKE_CODE =
            Pattern.compile("(import|from|def|public|print|>>>)[ (].*|(\\w+ = )?(App|Gui|fatarc)\\.\\w.*|.*\\);");
    private static final Pattern FILE_NAME = Pattern.compile("# ([\\w-]+\\.py)\\b");
    private static final Pattern WORD = Pattern.compile("(?:\"[^\"$`]*\"|'[^']*'|[^\\s\"'$`|&;<>()])+(?:\\s+|$)");
    private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"|'([^']*)'");

    static List<Snippet> on(String page, List<String> lines) {
        List<Snippet> snippets = new ArrayList<>();
        String fence = null;
        for (int at = 0; at < lines.size(); at++) {
            String text = lines.get(at).strip();
            int line = at + 1;
            if (fence == null && (text.equals("```java") || text.equals("```python"))) {
                int indent = lines.get(at).indexOf('`');
                StringBuilder block = new StringBuilder();
                while (!lines.get(++at).strip().equals("```")) {
                    String inner = lines.get(at);
                    block.append(inner.substring(Math.min(indent, inner.length())))
                            .append('\n');
                }
                Language language = text.equals("```java") ? Language.JAVA : Language.PYTHON;
                snippets.add(new Snippet(page, line + 1, language, block.toString()));
            } else if (text.startsWith("```")) {
                fence = fence == null ? text.substring(3) : null;
            } else if (fence == null ? lines.get(at).startsWith("    ") : fence.matches("|sh|bash|shell")) {
                if (COMMAND.matcher(text).matches()) {
                    while (text.endsWith("\\")) {
                        text = text.substring(0, text.length() - 1)
                                + lines.get(++at).strip();
                    }
                    snippets.add(new Snippet(page, line, Language.COMMAND, text));
                } else if (LOOKS_LIKE_CODE.matcher(text).matches()) {
                    throw new AssertionError(page + ":" + line + ": fence this as java or python, so that it is run");
                }
            }
        }
        return snippets;
    }

    boolean isExcused() {
        return EXCUSE.matcher(text).find();
    }

    Optional<String> fileName() {
        Matcher name = FILE_NAME.matcher(text);
        return name.lookingAt() ? Optional.of(name.group(1)) : Optional.empty();
    }

    /** A command's words after the program's name, as a shell would pass them. */
    List<String> arguments() {
        List<String> words = new ArrayList<>();
        Matcher word = WORD.matcher(text);
        for (int at = 0; at < text.length() && text.charAt(at) != '#'; at = word.end()) {
            if (!word.region(at, text.length()).lookingAt()) {
                throw new AssertionError(place() + ": only words and quotes can be run, not " + text.substring(at));
            }
            words.add(QUOTED.matcher(word.group().strip()).replaceAll("$1$2"));
        }
        return words.subList(1, words.size());
    }

    String place() {
        return page + ":" + line;
    }
}
