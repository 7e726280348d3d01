package org.stratawire.solver;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.geometry.Line;
import org.stratawire.green.GreenStrategy;
import org.stratawire.solver.internal.field.TabulatedGreenFunction;
import org.stratawire.solver.internal.system.MomentSystem;

/**
 * Keeps the factorised matrices of a problem's meshes, so that a later analysis on the same mesh,
 * with the same strategy and frequency, needs only a new right-hand side. It keeps as many as fit
 * into its memory, and always one. Any thread may use it.
 */
public final class KeptSystems implements AutoCloseable {
  /** About what the tables of one field take, in bytes. */
  private static final long TABLES = 2 << 20;

  private final Map<Key, Entry> entries = new HashMap<>();
  private long room;
  private boolean open;
  private volatile BooleanSupplier cancelled = () -> false;

  /** The meshes that are still taken, once the search for them has ended. */
  private Optional<Set<Discretisation>> settled = Optional.empty();

  private record Key(GreenStrategy strategy, Complex s) {}

  /**
   * A system, with the rectangle of the surface that its field covers.
   *
   * @param kept whether it has been taken over from the solve that made it
   */
  record Entry(
      Discretisation mesh,
      Optional<Line> surface,
      TabulatedGreenFunction field,
      MomentSystem system,
      AtomicBoolean kept) {
    long bytes() {
      return mesh.bytes() + TABLES;
    }
  }

  KeptSystems() {}

  synchronized void open(long bytes, BooleanSupplier ended) {
    room = bytes;
    cancelled = ended;
    open = true;
  }

  /**
   * Returns the effort for a system that may be kept. The system asks that effort for as long as it
   * lives. So once it is kept, the end of the solve that made it must not stop it.
   */
  Effort lasting(Effort maker, AtomicBoolean kept) {
    return new Effort(
        maker.threads(),
        () -> (kept.get() ? cancelled : maker.cancelled()).getAsBoolean(),
        maker.timings(),
        maker.progress());
  }

  /**
   * Says that the meshes are final. Until now, the system of a finer mesh has replaced that of the
   * coarser one. From now on none is replaced, and none of a new mesh is kept.
   */
  public synchronized void settle() {
    settled = Optional.of(entries.values().stream().map(Entry::mesh).collect(Collectors.toSet()));
  }

  /** Frees the matrices, each as soon as no analysis uses it. */
  @Override
  public synchronized void close() {
    open = false;
    entries.values().forEach(each -> each.system().close());
    entries.clear();
  }

  /** Returns a system that is ready to solve, which the caller must close. */
  synchronized Optional<Entry> take(Discretisation mesh, GreenStrategy strategy, Complex s) {
    Optional<Entry> found =
        Optional.ofNullable(entries.get(new Key(strategy, s))).filter(each -> each.mesh() == mesh);
    found.ifPresent(each -> each.system().share());
    return found;
  }

  /** Keeps a system that has been solved, if it is wanted. The caller must still close it. */
  synchronized void offer(GreenStrategy strategy, Complex s, Entry entry) {
    var key = new Key(strategy, s);
    if (!open
        || settled.isPresent()
            && (entries.containsKey(key) || !settled.get().contains(entry.mesh()))) {
      return;
    }
    Optional.ofNullable(entries.remove(key))
        .ifPresent(
            coarser -> {
              room += coarser.bytes();
              coarser.system().close();
            });
    if (entries.isEmpty() || entry.bytes() <= room) {
      room -= entry.bytes();
      entry.system().share();
      entry.kept().set(true);
      entries.put(key, entry);
    }
  }
}
