package org.psml.ui.common.analysis;

import java.io.IOException;

/**
 * The work of an analysis, done off the UI thread. The message of an exception is shown to the
 * user.
 */
@FunctionalInterface
public interface AnalysisJob<R> {
  R run(JobMonitor<R> monitor) throws IOException;
}
