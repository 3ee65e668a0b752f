using Heartwood.Numerics;

namespace Heartwood.Science.Yield;

/// <summary>Merchantable volume by age: straight lines between the points of a table, and flat beyond its last.</summary>
internal sealed class YieldCurve
{
    public static readonly Bounds VolumeBounds = new(0, 10_000, "m³/ha");
    public static readonly Bounds AgeBounds = new(0, 5000, "years");

    private readonly double[] ages, volumes;

    /// <param name="ages">Two or more, rising.</param>
    /// <param name="volumesM3Ha">One for each age.</param>
    public YieldCurve(double[] ages, double[] volumesM3Ha) => (this.ages, volumes) = (ages, volumesM3Ha);

    public IReadOnlyList<double> Ages => ages;

    public IReadOnlyList<double> VolumesM3Ha => volumes;

    public int LastAge => (int)ages[^1];

    public double VolumeM3HaAt(double age) => Array.BinarySearch(ages, age) is >= 0 and int point ? volumes[point] : PiecewiseLinear.At(age, ages, volumes);

    /// <summary>The volume at each whole age from 0 to <paramref name="lastAge"/>.</summary>
    public double[] ByYear(int lastAge)
    {
        double[] byYear = new double[lastAge + 1];
        for (int age = 0, from = 0; age <= lastAge; age++)
        {
            from += from + 2 < ages.Length && ages[from + 1] < age ? 1 : 0;
            byYear[age] = PiecewiseLinear.At(age, ages.AsSpan(from), volumes.AsSpan(from));
        }
        return byYear;
    }

    /// <summary>Zeros at the end of a table mean that it has run out, so the last volume holds. A zero in the middle stays.</summary>
    public YieldCurve WithoutTrailingZeros()
    {
        int last = Array.FindLastIndex(volumes, volume => volume > 0);
        return last < 0 ? this : new(ages, [.. volumes.Select((_, i) => volumes[Math.Min(i, last)])]);
    }
}
