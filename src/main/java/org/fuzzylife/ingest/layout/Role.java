package org.fuzzylife.ingest.layout;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fuzzylife.InputException;
import org.fuzzylife.fuzzy.Literals;
import org.jspecify.annotations.Nullable;

/** What a column can hold, with the headers under which other tools and people keep it. */
enum Role {
  TIME(
      "time,times,t,x,age,duration,life,lifetime,lifetimes,life time,ttf,time to failure,times to"
          + " failure,to failure,failure time,failure times,age at failure,failure age,time to"
          + " event,event time,survival time,futime,runtime,run time,operating time,running"
          + " time,service time,time in"
          + " service,operating,running,run,service,mileage,distance,usage,state end time,time to f"
          + " or s"),
  STATUS(
      "status,event,state,outcome,result,f s,f or s,f c,state f or s,failure status,event"
          + " status,event type,observed,delta,fustat"),
  CENSORED("is censored,is suspended"),
  CENSOR_CODE(
      "censor,censor code,censoring,censoring code,cens,censor indicator,censoring indicator,censor"
          + " flag,censor status,c"),
  COUNT(
      "count,counts,units,n,qty,quantity,frequency,freq,number in state,number of units,num"
          + " units,no of units"),
  ENTRY("entry,entry age,entry time,age at entry,left truncation,truncation,tl,tstart"),
  LOWER(
      "lower,left,start,low,lo,min,minimum,from,earliest,lower bound,lower limit,start"
          + " time,interval start,xl,l,last inspected"),
  PEAK("mode,peak,most likely,likely,modal,m"),
  PEAK_END(""),
  UPPER(
      "upper,right,end,high,hi,max,maximum,to,latest,upper bound,upper limit,end time,interval"
          + " end,xr,r,u,stop,tstop,time2"),
  CORE("core,centre,center"),
  LEFT_SPREAD("left spread,lower spread"),
  RIGHT_SPREAD("right spread,upper spread"),
  FAILURES("failures,failure,failed,fail,is failed,number failed,n failed,number of failures"),
  SUSPENSIONS(
      "suspensions,suspension,suspended,censored,right censored,survivors,survived,surviving,still"
          + " running,suspension times,censored times,number suspended,n suspended,n"
          + " censored,number censored"),
  IN_SERVICE(
      "in service,in service date,date in service,inservice,inservice date,installed,installed"
          + " on,install date,installation date,date installed,install,commissioned,commissioning"
          + " date,start date,service date"),
  END_DATE(
      "failure date,date failed,failed on,failed date,fail date,date of failure,end date,event"
          + " date");

  private static final Pattern UNIT =
      Pattern.compile(
          "(^| )(in"
              + " )?(h|hr|hrs|hours?|d|days?|weeks?|months?|y|yrs?|years?|mins|minutes?|secs?|seconds?|k?cycles?|km|kilomet(er|re)s|mi|miles|revolutions|revs)(?="
              + " |$)");
  private static final Pattern BRACKETS = Pattern.compile("\\([^)]*\\)|\\[[^\\]]*\\]");
  private static final Pattern BREAKS = Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");
  private static final Map<String, Role> BY_HEADER = new HashMap<>();

  static {
    for (Role role : values()) {
      Arrays.stream(role.headers.split(","))
          .filter(name -> !name.isEmpty())
          .forEach(name -> BY_HEADER.put(name, role));
    }
  }

  private final String headers;

  Role(String headers) {
    this.headers = headers;
  }

  /** A header in lower-case words, less anything in brackets. */
  static String normalised(String header) {
    return BREAKS
        .matcher(BRACKETS.matcher(header).replaceAll(" "))
        .replaceAll(" ")
        .strip()
        .toLowerCase(Locale.ROOT);
  }

  /** The role that a normalised header suggests by itself. */
  static @Nullable Role suggestedBy(String name) {
    if (BY_HEADER.containsKey(name)) {
      return name.matches("operating|run|service")
          ? null
          : name.equals("running") ? SUSPENSIONS : BY_HEADER.get(name);
    }
    String bare = UNIT.matcher(name).replaceAll("").replaceFirst(" (s|min)$", "").strip();
    if (bare.equals(name) || name.matches("d|y|day|month|year|week")) {
      return null;
    }
    Role role = BY_HEADER.get(bare);
    // With a unit, "failure" and "in service" name a time.
    return bare.isEmpty()
            || bare.equals("failure")
            || bare.equals("in service")
            || bare.equals("total")
        ? TIME
        : role == null || role.holdsAge() || role == ENTRY ? role : null;
  }

  static Role of(String key) {
    return Arrays.stream(values())
        .filter(role -> role.key().equals(key))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    Literals.quote(key)
                        + " is not a column's role; choose from "
                        + Arrays.stream(values()).map(Role::key).collect(Collectors.joining(", "))
                        + "."));
  }

  String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  boolean isStatus() {
    return this == STATUS || this == CENSORED || this == CENSOR_CODE;
  }

  /** Whether the column holds a record's age, or a part of it. */
  boolean holdsAge() {
    return !isStatus() && this != COUNT && this != ENTRY;
  }
}
