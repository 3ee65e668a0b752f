using Heartwood.Numerics;
using Heartwood.Planning.Stands;
using Heartwood.Science.Trees;

namespace Heartwood.Benchmarks;

/// <summary>
/// A century of growth on one thread. Heartwood's time is that of the whole library call, with its set-up, totals and notices.
/// Each round times the peer and then each path, so that a ratio compares neighbouring seconds.
/// </summary>
internal static class GrowthBenchmark
{
    private const int Steps = 20;
    private const double SecondsEach = 1;

    public static void Run(IReadOnlyList<Stand> stands, string? peer, int rounds)
    {
        foreach (var variant in stands.GroupBy(stand => stand.Variant, Completed))
        {
            Stand[] group = [.. variant];
            var rates = Timing.Paths.ToDictionary(path => path, path => new List<double>());
            List<double> peerRates = [];
            foreach (var path in rates.Keys)
            {
                Rate(group, path);
            }

            for (int round = 0; round < rounds; round++)
            {
                peerRates.AddRange(peer is null ? [] : [PeerRate(peer, group)]);
                foreach (var (path, own) in rates)
                {
                    own.Add(Rate(group, path));
                }
            }

            Console.WriteLine($"{variant.Key.ToString().ToUpperInvariant()}: {group.Length} stands, {group.Sum(stand => stand.Trees.Count)} records; million record-steps a second");
            foreach (var (path, own) in rates)
            {
                string ratio = peer is null ? "" : $", {Timing.Summary(own.Zip(peerRates, (ours, theirs) => ours / theirs), "0.0")} times the peer";
                Console.WriteLine($"  {path.Name(),-17} {Timing.Summary(own.Select(rate => rate / 1e6), "0.0")}{ratio}");
            }

            if (peer is not null)
            {
                Console.WriteLine($"  {"peer",-17} {Timing.Summary(peerRates.Select(rate => rate / 1e6), "0.0")}");
            }
        }
    }

    /// <summary>Both programs get the same records: heights and crowns filled in, and only the variant's own species.</summary>
    private static Stand Completed(Stand stand) => stand with
    {
        Trees =
        [
            .. StandGrower.Grow(stand, new() { Years = 0, KeepsTrees = true }).Years[0].Trees.Select(tree =>
                new TreeRecord(tree.Species.GrowsAs(stand.Variant), tree.DbhCm, tree.TreesPerHa) { HeightM = tree.HeightM, CrownRatio = tree.CrownRatio }),
        ],
    };

    private static double Rate(Stand[] stands, VectorPath path)
    {
        var problem = new GrowthProblem { Years = 5 * Steps };
        double seconds = 0, recordSteps = 0;
        for (; seconds < SecondsEach; recordSteps += Steps * stands.Sum(stand => stand.Trees.Count))
        {
            seconds += Timing.Seconds(() => Array.ForEach(stands, stand => StandGrower.Grow(stand, problem, path)));
        }

        return recordSteps / seconds;
    }

    private static double PeerRate(string peer, Stand[] stands) => Peer.Time(
        peer,
        stands
            .SelectMany(stand => stand.Trees.Select(tree =>
                $"{stand.Id},{stand.Variant.ToString().ToUpperInvariant()},{stand.SiteIndexM},{tree.Species.FiaCode},{tree.DbhCm},{tree.HeightM},{tree.CrownRatio},{tree.TreesPerHa}"))
            .Prepend("stand,variant,site_index_m,species,dbh_cm,height_m,crown_ratio,trees_per_ha"),
        SecondsEach)[^1];
}
