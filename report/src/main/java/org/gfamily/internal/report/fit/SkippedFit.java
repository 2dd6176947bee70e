package org.gfamily.internal.report.fit;

import org.gfamily.fit.Method;
import org.gfamily.internal.report.document.Json;

/** A model that could not be fitted by a method, beside others that could. */
public record SkippedFit(String model, Method method, String reason) {
  /** Returns a sentence for the user. */
  public String sentence() {
    String by = method == Method.MAXIMUM_LIKELIHOOD ? "" : " by " + method.code();
    return model + " was not fitted" + by + ": " + reason + ".";
  }

  Json json() {
    return Json.object().put("model", model).put("method", method.code()).put("reason", reason);
  }
}
