package org.snapdespeckle.ops;

import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esa.snap.core.gpf.Operator;
import org.esa.snap.core.gpf.annotations.OperatorMetadata;
import org.esa.snap.core.gpf.annotations.Parameter;
import org.esa.snap.core.gpf.annotations.SourceProduct;
import org.esa.snap.core.gpf.descriptor.AnnotationOperatorDescriptor;
import org.esa.snap.core.gpf.descriptor.OperatorDescriptor;
import org.esa.snap.core.gpf.descriptor.SourceProductDescriptor;
import org.snapdespeckle.ops.tiles.OperatorErrors;

/**
 * What {@code gpt -h} prints of an operator. pyroSAR makes its graph nodes from that text, so it must suit a program
 * too. The operator takes its sources and parameters by its fields, whatever is listed here.
 */
final class GptHelp extends AnnotationOperatorDescriptor {
    private final Class<? extends Operator> type;

    private GptHelp(Class<? extends Operator> type) {
        super(type, type.getAnnotation(OperatorMetadata.class));
        this.type = type;
    }

    /** The Desktop makes a dialog's source fields from the descriptor, so there it lists all. */
    static OperatorDescriptor descriptor(Class<? extends Operator> type) {
        return OperatorErrors.inDesktop()
                ? new AnnotationOperatorDescriptor(type, type.getAnnotation(OperatorMetadata.class))
                : new GptHelp(type);
    }

    /** pyroSAR leaves the element of an optional source empty, and GPF refuses such a graph. */
    @Override
    public SourceProductDescriptor[] getSourceProductDescriptors() {
        return Arrays.stream(super.getSourceProductDescriptors())
                .filter(source -> !source.isOptional())
                .toArray(SourceProductDescriptor[]::new);
    }

    @Override
    public String getDescription() {
        return Stream.of(Stream.of(super.getDescription()), optionalSources(), shadowedParameters())
                .flatMap(Function.identity())
                .collect(Collectors.joining(".\n  "));
    }

    private Stream<String> optionalSources() {
        return fields().filter(field -> field.isAnnotationPresent(SourceProduct.class))
                .filter(field -> field.getAnnotation(SourceProduct.class).optional())
                .map(field -> "-S" + field.getName() + "=<file>  "
                        + field.getAnnotation(SourceProduct.class).description().replaceFirst("\\.$", ""));
    }

    /**
     * pyroSAR takes a default from the first place where the parameter's name begins. gpt lists theta1 before theta, so
     * theta has to be named earlier.
     */
    private Stream<String> shadowedParameters() {
        List<Field> parameters = fields().filter(field -> field.isAnnotationPresent(Parameter.class))
                .toList();
        return parameters.stream()
                .filter(field ->
                        field.getAnnotation(Parameter.class).defaultValue().isEmpty())
                .map(Field::getName)
                .filter(name ->
                        parameters.stream().anyMatch(other -> other.getName().matches(name + "\\d.*")))
                .map(name -> "-P" + name + " follows the scene unless it is given");
    }

    private Stream<Field> fields() {
        return Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
                .flatMap(owner -> Arrays.stream(owner.getDeclaredFields()));
    }
}
