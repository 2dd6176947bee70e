package org.gfamily.internal.verify.proof;

/** Ends an attempt that has grown too large, or has met something that it cannot treat soundly. */
final class NoProof extends RuntimeException {
  private static final long serialVersionUID = 1L;

  NoProof(String reason) {
    super(reason, null, false, false);
  }
}
