using Heartwood.Formats.Tables;
using Heartwood.Science.Yield;

namespace Heartwood.Formats.Carbon;

/// <summary>Ages that land can have, but that more often are periods, classes or years of origin. The thresholds are Heartwood's own.</summary>
internal static class AgeSlips
{
    private const int MostPeriods = 15, LeastYearOfOrigin = 1500;

    /// <param name="ages">Those of an inventory.</param>
    /// <param name="source">Where they are, for the message.</param>
    public static Notice[] OfClasses(IReadOnlyCollection<int> ages, object source) => ages.Count > 0 && ages.Max() <= MostPeriods && ages.Distinct().Count() > 2
        ? [new(NoticeKind.Doubtful, Text.Of($"No stand is older than {ages.Max()} years. If {source} holds age classes, give ages in years."))]
        : [];

    public static Notice[] OfOrigin(int oldest, object source) => oldest > LeastYearOfOrigin
        ? [new(NoticeKind.Doubtful, Text.Of($"A stand is {oldest} years old. If {source} holds years of origin, give ages in their place."))]
        : [];

    /// <summary>A least age of 0 or 1 is a way to set none.</summary>
    public static Notice[] OfHarvest(int? least, YieldCurve curve, string name) => least is > 1 and <= MostPeriods && curve.VolumeM3HaAt(least.Value) < 0.15 * curve.VolumesM3Ha.Max()
        ? [new(NoticeKind.Doubtful, Text.Of($"{Cell.Quote(name)} may be cut at {least} years, when it has hardly any volume. Check that min_harvest_age is in years, and not periods."))]
        : [];
}
