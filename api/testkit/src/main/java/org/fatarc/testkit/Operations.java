package org.fatarc.testkit;

import static org.fatarc.testkit.Promise.require;

import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import org.fatarc.api.ModelObject;
import org.fatarc.api.Operation;
import org.fatarc.api.Param;
import org.fatarc.api.Selection;
import org.fatarc.core.Job;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;

/** Runs an operation without the host. */
public final class Operations {
    private Operations() {}

    /** An input that holds these shapes. */
    @SafeVarargs
    public static <S extends Shape> Selection<S> input(S... shapes) {
        List<ModelObject<S>> objects = new ArrayList<>();
        for (S shape : shapes) {
            objects.add(ModelObject.of(objects.size() + 1, "object " + (objects.size() + 1), shape));
        }
        return Selection.of("input", objects);
    }

    /** Runs the operation at the default tolerance. */
    public static <P extends Record> Result run(Operation<P> operation, P parameters) {
        return run(operation, parameters, Job.builder().start());
    }

    /**
     * Runs the operation on the parameters as they are: the defaults and ranges of {@link Param} are the host's to
     * apply. Whatever the operation throws passes through.
     *
     * @throws AssertionError if its name is no subcommand, if its record is not public or lacks a {@link Param}, if
     *     the result is coarser than the job asked for, or if {@link Promise#of} refuses it
     */
    public static <P extends Record> Result run(Operation<P> operation, P parameters, Job job) {
        checkDeclaration(operation);
        Result result = operation.run(parameters, job);
        job.tolerance()
                .ifPresent(asked -> require(
                        result.tolerance() <= asked,
                        "the result's tolerance is %s, but the job asked for %s",
                        result.tolerance(),
                        asked));
        Promise.of(result);
        return result;
    }

    private static void checkDeclaration(Operation<?> operation) {
        require(
                operation.name().matches("[a-z][a-z0-9]*(-[a-z0-9]+)*"),
                "the name '%s' must be lower-case words joined by hyphens",
                operation.name());
        Class<?> record = operation.parameters();
        require(Modifier.isPublic(record.getModifiers()), "the record %s must be public", record.getName());
        for (RecordComponent component : record.getRecordComponents()) {
            require(
                    component.isAnnotationPresent(Param.class),
                    "the component '%s' of %s needs a @Param",
                    component.getName(),
                    record.getName());
        }
    }
}
