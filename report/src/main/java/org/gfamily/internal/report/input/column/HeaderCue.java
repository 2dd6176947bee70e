package org.gfamily.internal.report.input.column;

import static org.gfamily.internal.report.input.cell.Words.amid;
import static org.gfamily.internal.report.input.cell.Words.containing;
import static org.gfamily.internal.report.input.cell.Words.oneOf;
import static org.gfamily.internal.report.input.column.HeaderWords.HOW_MANY;
import static org.gfamily.internal.report.input.column.HeaderWords.OF_AN_END;
import static org.gfamily.internal.report.input.column.HeaderWords.OF_A_FLAG;
import static org.gfamily.internal.report.input.column.HeaderWords.OF_A_LIFETIME;
import static org.gfamily.internal.report.input.column.HeaderWords.THINGS;
import static org.gfamily.internal.report.input.column.HeaderWords.TIMES;

import java.util.regex.Pattern;

/**
 * What a header suggests. A header may give several cues or none, and no cue decides alone: a
 * column's values must bear it out. A missing word leads to a refusal or a remark.
 */
public enum HeaderCue {
  ID(
      containing(
          "ids? serial sn s_n uid u?subjid p(at|t)?id mrn vin barcode identifier \\w*nummer"),
      oneOf(THINGS + ".+_(no|nr|num|number|#) row rownames unnamed_0 rank")),
  /** Numbers the rows, if its values do. */
  ROW(
      oneOf("i obs observation sample order run no nr num number numero #"),
      containing("index idx")),
  /** How many, or which one. */
  NUMBER(oneOf("n no nr num number numero nombre nb # f fi"), oneOf(THINGS) + "s"),
  COUNT(
      oneOf(
          """
          counts? freq frequency frequencies qty quantity quantities multiplicity
          (absolute|observed|class)_freq(uency)? (case|sampl(e|ing)|survey|frequency)_weights?
          ipw iptw [fp]weight anzahl haufigkeit stuckzahl effectifs? frecuencia frequencia cantidad
          quantidade frequenza aantal antal количество частота 数量 频数 度数 個数
          """),
      oneOf("n no nr num number # count qty")
          + "(_of|_in)?_"
          + oneOf(THINGS + "state group sample obs observation")
          + "s?",
      oneOf(THINGS) + "_(count|qty)"),
  /** Counts failures. */
  FAILURES(
      amid("failures fails deaths events returns ausfalle", HOW_MANY + " observed"),
      oneOf(HOW_MANY) + "(_of)?_(failure|failed|fail|death|dead|died|dying|event)",
      "(failure|failed|death|event)_(count|qty|freq|frequency)"),
  /** May count censored units. */
  REMOVED(
      amid(
          "removed removals withdrawn withdrawals suspensions? suspended censored censor lost",
          HOW_MANY + " right")),
  AT_RISK(containing("at_risk n_risk entering tested survivors remaining")),
  /** A case weight, or that of a body. */
  WEIGHT(oneOf("w wts? wgt weights? gewicht poids peso")),
  /** Derived from the counts. */
  SHARE(
      containing(
          "% percent(age)? pct proportion fraction relative rel_freq cum\\w*_(freq\\w*|count|failures|n)")),

  /** A usual name of any variable. */
  VALUE(oneOf("x y xi values? data")),
  TIME(containing(TIMES), "age_at_(failure|death|event|exit)"),
  /** A time, and not that of something else, as "warranty months" is. */
  LIFETIME(amid(TIMES, OF_A_LIFETIME), "age_at_(failure|death|event|exit)"),
  LEFT(amid("left lower low l lo lb", OF_AN_END)),
  RIGHT(amid("right upper high r u hi ub", OF_AN_END)),
  LAST_INSPECTED(amid("last_inspect(ed|ion)", OF_AN_END)),
  START(amid("start begin from von (time|t)_1", OF_AN_END)),
  END(amid("end stop tstop exit to bis (time|t)_2", OF_AN_END)),
  ENTRY(
      amid(
          "entry enter entered truncation truncated l?trunc t_?start (time|t)_0 eintritt",
          OF_AN_END + " left delayed")),

  /** The date on which a life begins. */
  OPENING(
      containing(
          """
          start\\w* begin\\w* from since install\\w* commission\\w* in_service enrol\\w* entry entered
          diagnos\\w* dx rand\\w* admi\\w* surgery onset baseline purchase\\w* sold sale signup opened
          hired? einbau\\w* inbetrieb\\w* debut inicio
          """)),
  /** The date on which it ends. */
  CLOSING(
      containing(
          """
          end\\w* stop\\w* exit until fail\\w* death died dod event remov\\w* return\\w* relapse
          discharge\\w* closed cancel\\w* churn\\w* terminat\\w* ausfall\\w* fin
          """)),
  LAST_SEEN(containing("last follow_?up fu contact seen censor\\w* cut_?off as_of current today")),

  /** A status in which 1 is a failure. */
  STATUS(
      amid(
          "status fustat delta e",
          "vital survival surv os pfs dfs rfs dss overall patient unit code"),
      amid(
          """
          event failed failure fail dead death died deceased observed uncensored relapsed? recurrence
          progression churn(ed)? broken mortality os pfs dfs rfs
          ausfall ausgefallen verstorben evento evenement deces fall[oa] falha obito muerte 死亡
          """,
          OF_A_FLAG)),
  /** A status in which 1 is censored. */
  INVERTED(
      amid(
          """
          cnsr (is|right)_censored alive living survived surviving survivor suspended suspension susp
          running in_service run_?out
          """,
          OF_A_FLAG)),
  /** A status whose 1 could mean either; so it could under any word for surviving. */
  EITHER_WAY(
      ".*([cz]ens(?!us)|cnsr).*",
      containing("cen rc surviv\\w* removed retained free not non"),
      "no_(?!of_).+"),
  /** May be a status. */
  STATE(
      amid(
          "state status outcome result condition f_(or_)?[sc] zustand etat estado stato statut статус 状态 状態",
          OF_A_FLAG + " final current unit test")),
  MODE(containing("mode cause reason (failure|event)_type type_of_(failure|event)")),

  /** Sorts the units into groups. */
  GROUP(
      containing(
          """
          group grp arm treatment treated treat trt rx tx therapy drug placebo sex gender male female
          batch lot site cent(er|re) inst hospital clinic stage grade type category cohort strat(um|a)
          block line shift plant supplier vendor manufacturer model design material region location
          race smok\\w* diabet\\w* hypertension chemo\\w* surgery prior marital married ecog level
          subset replicate rep gruppe geschlecht charge groupe sexe grupo sexo
          """)),
  /** Measures something other than a lifetime, in a file that has one. */
  MEASURE(
      containing(
          """
          age alter edad idade temp temperatur[ea]? dose stress load voltage volts? pressure humidity
          speed bmi height size score karno nodes cost price midpoint
          """));

  private final Pattern pattern;

  HeaderCue(String... patterns) {
    pattern = Pattern.compile(String.join("|", patterns));
  }

  boolean isIn(String words) {
    return pattern.matcher(words).matches();
  }
}
