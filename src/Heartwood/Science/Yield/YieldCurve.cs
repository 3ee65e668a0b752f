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

    /// <summary>What looks like a slip of units, as the rest of a sentence about the curve; null if nothing does.</summary>
    public string? LikelySlip => volumes.Max() > 2500 ? "passes 2,500 m³/ha, which few forests do. Check that it is not in cubic or board feet"
        : ages[^1] <= 40 && ages.Zip(volumes).Any(point => point.First > 0 && point.Second > 15 * point.First) ? "ends by age 40 and grows by over 15 m³/ha a year. Check that its ages are years, and not periods"
        : Enumerable.Range(1, Math.Max(0, ages.Length - 2)).FirstOrDefault(IsStray) is > 0 and int point ? Text.Of($"has {volumes[point]:0.#} m³/ha at age {ages[point]:0}, which is far from the volumes on both sides. Check its decimal point")
        : null;

    /// <summary>The curve through a table's points, in any order. It starts from nothing at age 0 unless they say otherwise.</summary>
    public static YieldCurve Through(IReadOnlyList<YieldPoint> points, Place place)
    {
        YieldPoint[] all = [.. points.Distinct().Concat(points.Any(point => point.Age == 0) ? [] : [default]).OrderBy(point => point.Age)];
        return all.CountBy(point => point.Age).FirstOrDefault(age => age.Value > 1) is { Value: > 1 } twice ? throw new InputException(place, Text.Of($"age {twice.Key} has two volumes."), "Give each age one row.")
            : all.Length < 2 || !Array.TrueForAll(all, point => AgeBounds.Contains(point.Age) && VolumeBounds.Contains(point.Volume)) ? throw new InputException(place, "this is not a yield table.", $"Give volumes {VolumeBounds}, at one or more ages {AgeBounds}.")
            : new(Array.ConvertAll(all, point => point.Age), Array.ConvertAll(all, point => point.Volume));
    }

    public double VolumeM3HaAt(double age) => Array.BinarySearch(ages, age) is >= 0 and int point ? volumes[point] : PiecewiseLinear.At(age, ages, volumes);

    /// <summary>The volume at each whole age from 0 to <paramref name="lastAge"/>.</summary>
    public double[] ByYear(int lastAge)
    {
        double[] byYear = new double[lastAge + 1];
        for (int age = 0, from = 0; age <= lastAge; age++)
        {
            while (from + 2 < ages.Length && ages[from + 1] < age)
            {
                from++;
            }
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

    private bool IsStray(int point) => Math.Min(volumes[point - 1], volumes[point + 1]) is > 0 and var least
        && (volumes[point] > 4 * Math.Max(volumes[point - 1], volumes[point + 1]) || (volumes[point] > 0 && volumes[point] < least / 4));
}
