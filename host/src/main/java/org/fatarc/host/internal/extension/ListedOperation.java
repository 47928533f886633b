package org.fatarc.host.internal.extension;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fatarc.api.Operation;
import org.fatarc.core.InvalidInputException;

/** An operation that lists its parameters, as a script's must, since it has no record of its own. */
public interface ListedOperation extends Operation<ListedOperation.Arguments> {
    /** The value of every parameter, by name. */
    record Arguments(Map<String, Object> values) {}

    List<Parameter> listed();

    @Override
    default Class<Arguments> parameters() {
        return Arguments.class;
    }

    /** An option whose default has been checked. A flag's is always false. */
    static Parameter option(String name, String help, ValueType type, Optional<String> orElse, double min, double max) {
        Parameter.Option option = new Parameter.Option(
                name, help, type, type.equals(ValueType.FLAG) ? Optional.of("false") : orElse, min, max);
        try {
            orElse.ifPresent(option::parse);
        } catch (InvalidInputException e) {
            throw new DeclarationException("the default of '" + name + "' is wrong: " + e.getMessage());
        }
        return option;
    }
}
