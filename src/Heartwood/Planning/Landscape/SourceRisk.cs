namespace Heartwood.Planning.Landscape;

/// <summary>The mean carbon balance of all the years, in any replicate, that began with the forest at about one mean age (figure 9 of Li and others 2006).</summary>
/// <param name="MeanAgeYears">The middle of its class of five years.</param>
/// <param name="Years">How many there were.</param>
/// <param name="SequestrationTC">Uptake less decay.</param>
/// <param name="ReleaseTC">What disturbances emitted at once.</param>
/// <param name="SinkTC">The first less the second, and less any harvest.</param>
public readonly record struct AgeSink(double MeanAgeYears, int Years, double SequestrationTC, double ReleaseTC, double SinkTC);

/// <summary>How likely the forest itself, without its products, is to lose carbon.</summary>
/// <param name="SourceInYear">For each year, the share of replicates that lose some in it.</param>
/// <param name="SourceSinceStart">For each year, the share that have less than at the start.</param>
/// <param name="ByAge">In rising order.</param>
public sealed record SourceRisk(IReadOnlyList<double> SourceInYear, IReadOnlyList<double> SourceSinceStart, IReadOnlyList<AgeSink> ByAge)
{
    private const int ClassYears = 5;

    internal static SourceRisk Of(IReadOnlyList<LandscapeReplicate> replicates, int rows)
    {
        var (inYear, since, sums) = (new int[rows], new int[rows], new SortedDictionary<int, AgeSink>());
        foreach (var years in replicates.Select(replicate => replicate.Years))
        {
            for (int i = 1; i < rows; i++)
            {
                // A fire lowers the age of its own year, so the age is that of the year before.
                var (year, age) = (years[i], (int)(years[i - 1].MeanAgeYears / ClassYears));
                var sum = sums.GetValueOrDefault(age);
                sums[age] = new((age + 0.5) * ClassYears, sum.Years + 1, sum.SequestrationTC + year.SequestrationTC, sum.ReleaseTC + year.ReleaseTC, sum.SinkTC + year.SinkTC);
                (inYear[i], since[i]) = (inYear[i] + (year.SinkTC < 0 ? 1 : 0), since[i] + (year.ForestTC < years[0].ForestTC ? 1 : 0));
            }
        }
        return new(
            Array.ConvertAll(inYear, count => (double)count / replicates.Count),
            Array.ConvertAll(since, count => (double)count / replicates.Count),
            [.. sums.Values.Select(sum => sum with { SequestrationTC = sum.SequestrationTC / sum.Years, ReleaseTC = sum.ReleaseTC / sum.Years, SinkTC = sum.SinkTC / sum.Years })]);
    }
}
