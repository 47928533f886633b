package org.fatarc.host.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.fatarc.api.InputFile;
import org.fatarc.core.InvalidInputException;
import org.fatarc.host.internal.files.FileNames;
import org.fatarc.host.internal.report.ErrorReport;
import org.fatarc.host.internal.report.Json;
import org.fatarc.host.internal.report.Report;

/** Runs one job a line, and prints each answer as one line as soon as it is known. */
record Batch(Function<List<String>, Report> jobs, Streams streams, Interrupt interrupt) {
    static final String NAME = "batch";
    static final String HELP = "Run one job a line, each a JSON array of arguments, and print one JSON object a line.";

    static Syntax syntax() {
        return new Syntax(NAME, HELP)
                .input("FILE", "The jobs; - reads standard input")
                .flag("--json", "Has no effect: a batch always prints JSON")
                .withHelp();
    }

    /** Gives the worst status of any job. */
    Status run(String file) {
        boolean piped = file.equals("-");
        String source = piped ? "standard input" : file;
        try (BufferedReader lines = new BufferedReader(
                piped
                        ? new InputStreamReader(streams.in(), UTF_8)
                        : new StringReader(InputFile.read(FileNames.path(file)).text()))) {
            Status worst = Status.COMPLETE;
            int number = 1;
            for (String line = lines.readLine(); line != null; line = lines.readLine(), number++) {
                // A pipe cannot be decoded as a whole, so its byte-order mark is still there.
                String job = line.startsWith("\uFEFF") ? line.substring(1) : line;
                if (!job.isBlank()) {
                    worst = worst.worst(runJob(job, source + ", line " + number));
                }
                if (interrupt.wasRequested()) {
                    return worst.worst(Status.UNRESOLVED);
                }
            }
            return worst;
        } catch (IOException e) {
            throw FileNames.cannot("read", source, e);
        }
    }

    private Status runJob(String line, String place) {
        Report report;
        Status status;
        try {
            report = jobs.apply(arguments(line, place));
            status = Status.of(report);
        } catch (RuntimeException | Error thrown) {
            Failure failure = Failure.of(thrown, streams.err());
            report = new ErrorReport(failure.message());
            status = failure.status();
        }
        streams.printJson(report);
        return status;
    }

    private static List<String> arguments(String line, String place) {
        String expected = place + ": expected a JSON array of arguments, such as [\"info\", \"part.g2\"]";
        try (JsonParser json = Json.parser(line)) {
            if (json.nextToken() != JsonToken.START_ARRAY) {
                throw new InvalidInputException(expected);
            }
            List<String> arguments = new ArrayList<>();
            while (json.nextToken() == JsonToken.VALUE_STRING
                    || json.currentToken().isNumeric()) {
                arguments.add(json.getText());
            }
            if (json.currentToken() != JsonToken.END_ARRAY || json.nextToken() != null || arguments.isEmpty()) {
                throw new InvalidInputException(expected);
            }
            return arguments;
        } catch (IOException e) {
            throw new InvalidInputException(expected, e);
        }
    }
}
