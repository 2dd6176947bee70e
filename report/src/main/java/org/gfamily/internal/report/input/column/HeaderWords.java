package org.gfamily.internal.report.input.column;

/** The groups of words that several {@link HeaderCue}s share, in the form of {@link Words}. */
final class HeaderWords {
  static final String UNITS =
      """
      h hrs? hours? d days? wks? weeks? months? yrs? years? s secs? seconds? min mins minutes?
      k?cycles? miles km kilomet(er|re)s? revs revolutions
      stunden tage wochen monate jahre zyklen heures jours mois horas dias meses anos ore giorni
      """;

  static final String TIMES =
      """
      t times? tte ttf tbf aval durations? life lives lifetimes? lifespan survival surv tenure
      (fu|s|surv|os|ev|event)time follow_?up mileage odometer distance
      hrs hours? days? weeks? months? yrs years? seconds minutes k?cycles? miles km kilomet(er|re)s
      revolutions \\w*zeit \\w*dauer \\w*stunden tage wochen? monate? jahre zyklen
      temps duree heures jours mois tiempo tempo duracion duracao durata horas dias meses anos ore
      giorni tijd tid czas время .*时间.* .*時間.* 寿命
      """;

  /** What may stand beside a time without making it the time of something else. */
  static final String OF_A_LIFETIME =
      TIMES
          + UNITS
          + """
          to of in on at or until till number no n count total overall observed obs operating run
          running service test study f fail failure failed death event last contact exit age
          censor censoring censored suspension os pfs dfs rfs fatigue bis zum ausfall de vie vida
          """;

  static final String OF_AN_END =
      TIMES + UNITS + "age at of state interval class bin limit bound boundary end point date";

  static final String OF_A_FLAG =
      "is has was had still flag ind indicator yn code status event occurred observed any";

  static final String HOW_MANY = "n no nr num number # count qty quantity total of units";

  static final String THINGS =
      """
      patient subject person participant animal unit item specimen case part device component
      machine asset vehicle engine pump record
      """;

  private HeaderWords() {}
}
