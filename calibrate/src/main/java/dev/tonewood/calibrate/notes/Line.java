package dev.tonewood.calibrate.notes;

/** A straight line through points, by weighted least squares. */
public final class Line {
  private double weight;
  private double meanX;
  private double meanY;
  private double spreadX;
  private double spreadXy;

  /** Takes one more point, by Welford's update. */
  public void add(double x, double y, double pointWeight) {
    weight += pointWeight;
    double awayX = x - meanX;
    meanX += pointWeight / weight * awayX;
    meanY += pointWeight / weight * (y - meanY);
    spreadX += pointWeight * awayX * (x - meanX);
    spreadXy += pointWeight * awayX * (y - meanY);
  }

  /** Zero until two different x have been added. */
  public double slope() {
    return spreadX > 0 ? spreadXy / spreadX : 0;
  }

  /** The line's value. */
  public double at(double x) {
    return meanY + slope() * (x - meanX);
  }
}
