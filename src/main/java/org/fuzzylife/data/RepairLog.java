package org.fuzzylife.data;

import java.util.List;
import org.fuzzylife.Internal;

/** The repairs of some assets, and the ages between which each was watched. Immutable. */
@Internal
public final class RepairLog {
  /**
   * One asset.
   *
   * @param ended whether its end was recorded; if not, it was watched until its last repair
   */
  public record Asset(String name, double entry, double end, boolean ended) {}

  private final List<Asset> assets;
  private final Sample sample;
  private final int[] owners;

  /** Takes over the repairs, and the index of each one's asset. */
  public RepairLog(List<Asset> assets, Sample.Builder repairs, int[] owners) {
    this.assets = assets;
    this.owners = owners;
    Row watched = new Row();
    watched.count = 1;
    for (Asset asset : assets) {
      watched.setExact(asset.end);
      watched.entry = asset.entry;
      repairs.add(watched);
    }
    sample = repairs.build();
  }

  public List<Asset> assets() {
    return assets;
  }

  /**
   * The repairs, and then a suspension for each asset. A Weibull's likelihood of these is that of
   * the power-law process.
   */
  public Sample sample() {
    return sample;
  }

  /** The number of records of repairs. */
  public int size() {
    return owners.length;
  }

  /** The index of the asset that had this repair. */
  public int owner(int repair) {
    return owners[repair];
  }

  /** One age for a repair, within its asset's observation. */
  public double age(int repair, Row row) {
    Asset asset = assets.get(owners[repair]);
    return Math.max(
        Math.nextUp(asset.entry), Math.min(asset.end, sample.read(repair, row).typical()));
  }

  /** Whether a repair at this age ended its asset's observation, and so says nothing of a trend. */
  public boolean isEnd(int repair, double age) {
    Asset asset = assets.get(owners[repair]);
    return age >= asset.end && (!asset.ended || asset.end == asset.entry);
  }
}
