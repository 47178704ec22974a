package org.psml.engine.base;

import java.util.concurrent.ThreadFactory;

/** Makes threads that do not keep the process alive. */
public final class DaemonThreads {
  private DaemonThreads() {}

  public static ThreadFactory named(String name) {
    return withStackSize(name, 0);
  }

  /** Threads with a stack of so many bytes, or with 0 of the usual size. */
  public static ThreadFactory withStackSize(String name, long stackBytes) {
    return work -> {
      Thread thread = new Thread(null, work, "psml-" + name, stackBytes);
      thread.setDaemon(true);
      return thread;
    };
  }
}
