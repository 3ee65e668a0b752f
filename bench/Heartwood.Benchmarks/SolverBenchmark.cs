using Heartwood.Numerics;
using Heartwood.Planning.Stands;
using Heartwood.Science.Fire;
using Heartwood.Science.Trees;

namespace Heartwood.Benchmarks;

/// <summary>Ten stages at an 80-year interval on all cores, in a process that has already compiled the solver.</summary>
internal static class SolverBenchmark
{
    public static void Run(IReadOnlyList<Stand> stands, int rounds)
    {
        Console.WriteLine($"{stands.Count} stands on {Environment.ProcessorCount} cores; seconds a stand");
        foreach (var path in Timing.Paths)
        {
            foreach (var objective in Enum.GetValues<Objective>())
            {
                var problem = new StandProblem { Fire = FireRegime.Every(80), Objective = objective, Path = path };
                StandOptimizer.Solve(stands[0], problem);
                var seconds = Enumerable.Range(0, rounds).Select(_ => Timing.Seconds(() => StandOptimizer.SolveAll(stands, problem)) / stands.Count);
                Console.WriteLine($"  {path.Name(),-17} {Text.Word(objective),-7} {Timing.Summary(seconds, "0.000")}");
            }
        }
    }

    /// <summary>Each stand is solved alone, with and without crews in turn, so that it pays for its own table of containment.</summary>
    public static void Suppression(IReadOnlyList<Stand> stands, int rounds)
    {
        var unfought = new StandProblem { Fire = FireRegime.Every(80) };
        (string Name, Suppression Crews)[] scenarios =
        [
            ("conservative, road above", Science.Fire.Suppression.Conservative),
            ("conservative, road below", Science.Fire.Suppression.Conservative with { Road = RoadSide.Below }),
            ("immediate action", Science.Fire.Suppression.ImmediateAction),
            ("zero mortality", Science.Fire.Suppression.ZeroMortality),
        ];
        Console.WriteLine($"{stands.Count} stands; time with suppression over time without");
        foreach (var (name, crews) in scenarios)
        {
            var fought = unfought with { Fire = unfought.Fire with { Suppression = crews } };
            (double With, double Without) Pair(Stand stand) => (Timing.Seconds(() => StandOptimizer.Solve(stand, fought)), Timing.Seconds(() => StandOptimizer.Solve(stand, unfought)));
            Pair(stands[0]);
            var times = Enumerable.Range(0, rounds).Select(_ => stands.Select(Pair).ToList()).ToList();
            var byStand = stands.Select((_, i) => times.Min(round => round[i].With) / times.Min(round => round[i].Without));
            Console.WriteLine($"  {name,-25} all stands {Timing.Summary(times.Select(round => round.Sum(pair => pair.With) / round.Sum(pair => pair.Without)), "0.00")}; by stand {Timing.Summary(byStand, "0.00")}");
        }
    }
}
