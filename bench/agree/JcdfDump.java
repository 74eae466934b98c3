import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import uk.ac.bristol.star.cdf.*;

/** Prints what JCDF reads in each file, as one line of JSON. See jcdf.ts. */
public class JcdfDump {
  static final EpochFormatter TIMES = new EpochFormatter();

  public static void main(String[] files) {
    for (String file : files) {
      try {
        System.out.println(dump(new CdfContent(new CdfReader(new File(file)))));
      } catch (Exception | Error error) {
        System.out.println("{\"error\":" + quoted(error.toString()) + "}");
      }
    }
  }

  static String dump(CdfContent content) throws Exception {
    List<String> globals = new ArrayList<>();
    for (GlobalAttribute attribute : content.getGlobalAttributes()) {
      List<String> entries = new ArrayList<>();
      for (AttributeEntry entry : attribute.getEntries()) if (entry != null) entries.add(items(entry));
      globals.add(quoted(attribute.getName().trim()) + ":" + entries);
    }
    List<String> variables = new ArrayList<>();
    for (Variable variable : content.getVariables()) variables.add(dump(variable, content));
    return "{\"attributes\":{" + String.join(",", globals) + "},\"variables\":" + variables + "}";
  }

  static String dump(Variable variable, CdfContent content) throws Exception {
    List<String> attributes = new ArrayList<>();
    for (VariableAttribute attribute : content.getVariableAttributes()) {
      AttributeEntry entry = attribute.getEntry(variable);
      if (entry != null) attributes.add(quoted(attribute.getName().trim()) + ":" + items(entry));
    }
    List<String> times = times(variable);
    List<Integer> shape = new ArrayList<>();
    int[] sizes = variable.getShaper().getDimSizes();
    for (int at = 0; at < sizes.length; at++) if (variable.getShaper().getDimVarys()[at]) shape.add(sizes[at]);
    return String.format(
        "{\"name\":%s,\"type\":\"CDF_%s\",\"shape\":%s,\"records\":%d,\"recordVarying\":%b,\"times\":%s,\"extremes\":%s,\"attributes\":{%s}}",
        quoted(variable.getName().trim()), variable.getDataType().getName(), shape,
        variable.getDescriptor().maxRec + 1, variable.getRecordVariance(), ends(times), extremes(variable, times), String.join(",", attributes));
  }

  static List<String> ends(List<String> all) {
    return all.isEmpty() ? all : List.of(quoted(all.get(0)), quoted(all.get(all.size() - 1)));
  }

  /** The earliest and the latest time; or, of doubles that are not fill, the least and the greatest. */
  static List<String> extremes(Variable variable, List<String> times) throws Exception {
    if (isTime(variable.getDataType())) return ends(times.stream().sorted().toList());
    List<Double> numbers = new ArrayList<>();
    boolean isScalar = variable.getShaper().getRawItemCount() == 1;
    if (isScalar && variable.createRawValueArray() instanceof double[] values) {
      for (int record = 0; record <= variable.getDescriptor().maxRec; record++) {
        if (!variable.hasRecord(record)) continue;
        variable.readRawRecord(record, values);
        if (Math.abs(values[0]) < 1e29) numbers.add(values[0]);
      }
    }
    return ends(numbers.stream().sorted().map(String::valueOf).toList());
  }

  /** The times that are not fill or pad, in the order of their records. */
  static List<String> times(Variable variable) throws Exception {
    DataType type = variable.getDataType();
    List<String> times = new ArrayList<>();
    if (!isTime(type)) return times;
    Object values = variable.createRawValueArray();
    for (int record = 0; record <= variable.getDescriptor().maxRec; record++) {
      // JCDF may deny the one record of a variable that does not vary by record, and yet read it.
      if (variable.getRecordVariance() && !variable.hasRecord(record)) continue;
      variable.readRawRecord(record, values);
      for (int at = 0; at < variable.getShaper().getRawItemCount(); at++) {
        String time = time(type, values, type.getArrayIndex(at));
        if (time.startsWith("0000") || time.startsWith("9999") || time.equals("fill")) continue;
        times.add(time);
      }
    }
    return times;
  }

  static String items(AttributeEntry entry) {
    DataType type = entry.getDataType();
    List<String> items = new ArrayList<>();
    for (int at = 0; at < entry.getItemCount(); at++) {
      items.add(quoted(isTime(type) ? time(type, entry.getRawValue(), type.getArrayIndex(at)) : String.valueOf(entry.getItem(at))));
    }
    return "{\"type\":\"" + type.getName() + "\",\"items\":" + items + "}";
  }

  static boolean isTime(DataType type) {
    return type.getName().startsWith("EPOCH") || type.getName().equals("TIME_TT2000");
  }

  static String time(DataType type, Object values, int at) {
    if (values instanceof long[] longs) return longs[at] <= Long.MIN_VALUE + 1 ? "fill" : TIMES.formatTimeTt2000(longs[at]);
    double[] doubles = (double[]) values;
    if (doubles[at] < -1e30) return "fill";
    // JCDF writes dates before 1582 in the Julian calendar, which CDF does not use.
    if (doubles[at] == 0) return "0000-01-01T00:00:00";
    return type == DataType.EPOCH16 ? TIMES.formatEpoch16(doubles[at], doubles[at + 1]) : TIMES.formatEpoch(doubles[at]);
  }

  static String quoted(String text) {
    return text.chars().mapToObj(code -> String.format("\\u%04x", code)).collect(Collectors.joining("", "\"", "\""));
  }
}
