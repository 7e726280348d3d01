package org.stratawire.solver.internal.field;

import java.util.Optional;
import java.util.function.Supplier;

/** A value that is made when it is first asked for. Threads may share it. */
final class Lazy<T> implements Supplier<T> {
  private final Supplier<T> maker;
  private volatile Optional<T> value = Optional.empty();

  Lazy(Supplier<T> maker) {
    this.maker = maker;
  }

  @Override
  public T get() {
    if (value.isEmpty()) {
      synchronized (this) {
        value = value.or(() -> Optional.of(maker.get()));
      }
    }
    return value.orElseThrow();
  }
}
