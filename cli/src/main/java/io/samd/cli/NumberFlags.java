package io.samd.cli;

import io.samd.core.io.Spelling;
import io.samd.core.read.yaml.Numerals;
import java.math.BigInteger;
import java.util.function.Function;
import org.hipparchus.fraction.BigFraction;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Lets a flag take a number in any form that a study does: 1e5, 100_000 or 1/2. */
final class NumberFlags {
  private NumberFlags() {}

  /** Lambdas of picocli's Java 5 interface crash the launcher's class archiving (JDK-8274944). */
  private record Converter<T>(Function<String, T> reader) implements ITypeConverter<T> {
    @Override
    public T convert(String text) {
      return reader.apply(text);
    }
  }

  /** Reaches only the subcommands that {@code line} already has. */
  static CommandLine register(CommandLine line) {
    return line.registerConverter(int.class, new Converter<>(NumberFlags::small))
        .registerConverter(Integer.class, new Converter<>(NumberFlags::small))
        .registerConverter(long.class, new Converter<>(NumberFlags::large))
        .registerConverter(Long.class, new Converter<>(NumberFlags::large))
        .registerConverter(double.class, new Converter<>(NumberFlags::real))
        .registerConverter(Double.class, new Converter<>(NumberFlags::real));
  }

  private static int small(String text) {
    return whole(text, Integer.SIZE).intValueExact();
  }

  private static long large(String text) {
    return whole(text, Long.SIZE).longValueExact();
  }

  private static double real(String text) {
    if (text.equalsIgnoreCase("NaN")) {
      // Each flag refuses it with the range that it takes.
      return Double.NaN;
    }
    double value = Numerals.round(exact(text));
    if (Double.isInfinite(value)) {
      throw refuse(text, "is too large");
    }
    return value;
  }

  private static BigInteger whole(String text, int bits) {
    if (Numerals.mayBeThousands(text)) {
      throw ambiguous(text);
    }
    BigFraction value = exact(text);
    if (!value.getDenominator().equals(BigInteger.ONE)) {
      throw refuse(text, "is not a whole number");
    }
    if (value.getNumerator().bitLength() >= bits) {
      throw refuse(text, "is too large");
    }
    return value.getNumerator();
  }

  private static BigFraction exact(String text) {
    return Numerals.parse(text)
        .orElseThrow(
            () ->
                Numerals.mayBeThousands(text)
                    ? ambiguous(text)
                    : refuse(text, "is not a finite number"));
  }

  private static TypeConversionException ambiguous(String text) {
    return refuse(text, "is ambiguous; write it with no thousands separator or decimal comma");
  }

  private static TypeConversionException refuse(String text, String why) {
    return new TypeConversionException(Spelling.quote(text) + " " + why);
  }
}
