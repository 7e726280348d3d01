package org.stratawire.cli.cluster;

/**
 * The cluster has not done its work, for a reason that is not in the case. The message is for the
 * user.
 */
public final class ClusterException extends RuntimeException {
  private static final long serialVersionUID = 1;

  ClusterException(String message) {
    super(message);
  }
}
