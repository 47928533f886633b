package org.fatarc.host.internal.cli;

import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fatarc.core.InvalidInputException;
import org.fatarc.host.internal.files.InputReader;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The inputs and options of one subcommand. It parses them, and gives the subcommand's help, through picocli. */
final class Syntax {
    /** Word processors turn hyphens into dashes, so any dash will do. */
    private static final Pattern OPTION_LIKE = Pattern.compile("\\p{Pd}[^=]+");

    private static final Pattern WORD_OPTION = Pattern.compile("(\\p{Pd}+)(\\p{L}[\\p{L}0-9-]*)");

    private static final String MASK = "\0";

    private final String name;
    private final CommandSpec spec = CommandSpec.create().interpolateVariables(false);
    private final CommandLine parser;
    private final List<String> inputs = new ArrayList<>();
    private final List<String> required = new ArrayList<>();
    private String anyNumberOf = "";
    private boolean lastRepeats;
    private boolean lastIsOptional;

    Syntax(String name, String help) {
        this.name = name;
        spec.usageMessage()
                .description(literal(help))
                .sortOptions(false)
                .width(100)
                .longOptionsMaxWidth(24)
                .parameterListHeading("%nInputs:%n")
                .optionListHeading("%nOptions:%n");
        // Unknown options and wrong counts are let through, so that parse can report the real mistake first.
        spec.parser()
                .expandAtFiles(false)
                .posixClusteredShortOptionsAllowed(false)
                .overwrittenOptionsAllowed(true)
                .allowOptionsAsOptionParameters(true)
                .unmatchedArgumentsAllowed(true)
                .unmatchedOptionsArePositionalParams(true);
        parser = new CommandLine(spec);
    }

    Syntax input(String label, String help) {
        return input(label, help, false);
    }

    /** The last input may be one that is given once or more. */
    Syntax input(String label, String help, boolean repeats) {
        spec.addPositional(PositionalParamSpec.builder()
                .index(inputs.size() + (repeats ? "..*" : ""))
                .arity("0..1")
                .paramLabel(label + (repeats ? "..." : ""))
                .hideParamSyntax(true)
                .type(repeats ? String[].class : String.class)
                .description(help)
                .build());
        lastRepeats = repeats;
        inputs.add(label);
        return this;
    }

    /** Lets the last input be left out. */
    Syntax optional() {
        lastIsOptional = true;
        return this;
    }

    /** Any number of inputs, none included, in place of a fixed list. */
    Syntax inputs(String label, String help) {
        spec.addPositional(PositionalParamSpec.builder()
                .arity("0..*")
                .paramLabel(label)
                .hideParamSyntax(true)
                .type(String[].class)
                .description(help)
                .build());
        anyNumberOf = label;
        return this;
    }

    Syntax option(String option, String label, String help) {
        return add(OptionSpec.builder(option).paramLabel(label).type(String.class), help);
    }

    Syntax requiredOption(String option, String label, String help) {
        required.add(option);
        return option(option, label, help);
    }

    Syntax flag(String option, String help) {
        return add(OptionSpec.builder(option).arity("0").type(boolean.class), help);
    }

    /** Adds {@code --help}, which every subcommand has last. */
    Syntax withHelp() {
        return add(OptionSpec.builder("-h", "--help").usageHelp(true), "Show this help");
    }

    private Syntax add(OptionSpec.Builder option, String help) {
        spec.addOption(option.description(help).build());
        return this;
    }

    /** Picocli takes the heading and the synopsis for format strings. */
    private static String literal(String text) {
        return text.replace("%", "%%");
    }

    Arguments parse(List<String> args) {
        ParseResult parsed;
        try {
            parsed = parser.parseArgs(args.stream().map(Syntax::masked).toArray(String[]::new));
        } catch (ParameterException e) {
            throw new InvalidInputException(name + ": " + e.getMessage(), e);
        }
        List<String> given = new ArrayList<>();
        parsed.matchedPositionalsSet().forEach(input -> given.addAll(unmasked(input.originalStringValues())));
        given.addAll(unmasked(parsed.unmatched()));
        Map<String, List<String>> options = new HashMap<>();
        for (OptionSpec option : parsed.matchedOptions()) {
            options.put(option.longestName(), unmasked(option.originalStringValues()));
        }
        Arguments arguments = new Arguments(given, options);
        if (!arguments.has("--help")) {
            given.forEach(this::refuseUnknownOption);
            requireAll(arguments);
        }
        return arguments;
    }

    /** Picocli would take the equation -h^2=k for an option, and lose its place among the inputs. */
    private static String masked(String arg) {
        boolean equation = arg.startsWith("-") && !arg.startsWith("--") && InputReader.hasRelation(arg);
        return equation && !arg.startsWith(Outputs.OPTION + "=") ? MASK + arg : arg;
    }

    private static List<String> unmasked(List<String> args) {
        return args.stream()
                .map(arg -> arg.startsWith(MASK) ? arg.substring(1) : arg)
                .toList();
    }

    private void refuseUnknownOption(String input) {
        String option = input.split("=", 2)[0];
        boolean optionLike = InputReader.hasRelation(input)
                ? isOptionBeforeValue(option)
                : OPTION_LIKE.matcher(option).matches();
        if (optionLike && !new File(input.split("#", 2)[0]).exists()) {
            String suggestion = Spelling.suggestion(option, spec.optionsMap().keySet());
            String advice =
                    InputReader.lacksRelation(input) ? ". An equation needs '='" : ". See 'fatarc " + name + " --help'";
            throw new InvalidInputException(
                    name + " has no option " + option + (suggestion.isEmpty() ? advice : suggestion));
        }
    }

    /** Tells --tl=1 and -tol=1 from the equations -x=1 and -x^2=y. */
    private boolean isOptionBeforeValue(String start) {
        Matcher word = WORD_OPTION.matcher(start);
        return word.matches()
                && (word.group(1).length() > 1
                        || (word.group(2).matches("[a-z]{3,}")
                                && !Spelling.suggestion(
                                                "--" + word.group(2),
                                                spec.optionsMap().keySet())
                                        .isEmpty())
                        || spec.optionsMap().containsKey("--" + word.group(2)));
    }

    private void requireAll(Arguments arguments) {
        int count = arguments.inputs().size();
        if (count < inputs.size() - (lastIsOptional ? 1 : 0)) {
            throw misuse("needs the input " + inputs.get(count));
        }
        if (count > inputs.size() && anyNumberOf.isEmpty() && !lastRepeats) {
            throw misuse("has no use for '" + arguments.inputs().get(inputs.size()) + "'");
        }
        for (String option : required) {
            if (!arguments.has(option)) {
                throw misuse("needs " + option);
            }
        }
    }

    private InvalidInputException misuse(String mistake) {
        return new InvalidInputException(name + " " + mistake + ". Usage: " + synopsis());
    }

    private String synopsis() {
        List<String> words = new ArrayList<>(List.of("fatarc", name));
        words.addAll(inputs);
        if (lastRepeats) {
            words.add(words.remove(words.size() - 1) + "...");
        }
        if (lastIsOptional) {
            words.add("[" + words.remove(words.size() - 1) + "]");
        }
        required.forEach(
                option -> words.add(option + " " + spec.findOption(option).paramLabel()));
        return String.join(" ", words) + " [" + (anyNumberOf.isEmpty() ? "OPTION" : anyNumberOf) + "]...";
    }

    String name() {
        return name;
    }

    CommandLine parser() {
        return parser;
    }

    String help() {
        spec.usageMessage().customSynopsis(literal(synopsis()));
        // Help shows an option and its value as they are usually typed, though "=" joins them too.
        spec.parser().separator(" ");
        try {
            return parser.getUsageMessage(Ansi.OFF).replace(System.lineSeparator(), "\n");
        } finally {
            spec.parser().separator("=");
        }
    }
}
