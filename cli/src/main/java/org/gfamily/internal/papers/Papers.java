package org.gfamily.internal.papers;

import java.util.List;

/** The papers that can be reproduced. */
public final class Papers {
  private Papers() {}

  /** Returns all five. */
  public static List<Paper> all() {
    return List.of(new Zamani(), new Lak(), new Abdollahi(), new Oluyede(), new Qoshja());
  }
}
