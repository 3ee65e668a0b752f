using System.CommandLine;
using Heartwood.Benchmarks;
using Heartwood.Formats.Inventory;
using Heartwood.Science.Trees;

var heartwood = new Option<string>("--heartwood") { Description = "The heartwood program to time.", Required = true };
var rounds = new Option<int>("--rounds") { Description = "Repeats; the median is reported.", DefaultValueFactory = _ => 5 };
var trees = new Option<string?>("--trees") { Description = "An inventory. If not given: the stands of the example." };
var stands = new Option<string?>("--stands") { Description = "Its stands table." };
var projects = new Option<string[]>("--projects") { Description = "The sit_config.json of one or more projects. If not given: the example's.", AllowMultipleArgumentsPerToken = true };
var parameters = new Option<string?>("--parameters") { Description = "cbm_defaults.db, for those." };
var model = new Option<string?>("--model") { Description = "The folder of a Woodstock model. If not given: the example's." };
var peers = new Option<string[]>("--peer") { Description = "BENCHMARK=PROGRAM, for growth, surface, budget, estate or landscape: see docs/performance.md.", AllowMultipleArgumentsPerToken = true };
string[] all = ["commands", "process", "solver", "suppression", "growth", "surface", "stream", "budget", "cutting", "estate", "landscape", "spread", "shards"];
var names = new Argument<string[]>("BENCHMARK") { Description = "Which to run. If none is named: all.", Arity = ArgumentArity.ZeroOrMore }.AcceptOnlyFromAmong(all);

var root = new RootCommand("Heartwood's benchmarks.") { names, heartwood, rounds, trees, stands, projects, parameters, model, peers };
root.SetAction(parsed => Workspace.Use(path =>
{
    var (program, count) = (parsed.GetRequiredValue(heartwood), parsed.GetValue(rounds));
    string Folder(string example) => Path.GetDirectoryName(Workspace.Example(program, example, path(example)))!;
    string inventory = parsed.GetValue(trees) ?? Path.Combine(Folder("stand"), "stands.csv");
    string[] budgets = parsed.GetValue(projects) is [_, ..] given ? given : [Folder("budget")];
    IReadOnlyList<Stand> Stands() => InventoryReader.Read(inventory, new() { StandsPath = parsed.GetValue(stands) }).Stands;
    foreach (string name in parsed.GetValue(names) is [_, ..] chosen ? chosen : all)
    {
        Console.WriteLine($"== {name}");
        string? peer = parsed.GetValue(peers)?.Select(pair => pair.Split('=', 2)).FirstOrDefault(pair => pair[0] == name)?[^1];
        Action run = name switch
        {
            "commands" => () => CommandBenchmark.Run(program, count),
            "process" => () => ProcessBenchmark.Run(program, inventory, parsed.GetValue(stands), Stands(), count),
            "solver" => () => SolverBenchmark.Run(Stands(), count),
            "suppression" => () => SolverBenchmark.Suppression(Stands(), count),
            "growth" => () => GrowthBenchmark.Run(Stands(), peer, count),
            "surface" => () => FireBenchmark.Surface(peer, count),
            "stream" => () => FireBenchmark.Stream(program, count),
            "budget" => () => BudgetBenchmark.Run(program, budgets, parsed.GetValue(parameters), peer, count),
            "cutting" => () => CuttingBenchmark.Run(program, count),
            "estate" => () => EstateBenchmark.Run(program, parsed.GetValue(model) ?? Folder("estate"), peer, count),
            "landscape" => () => LandscapeBenchmark.Coast(program, peer is null ? null : (peer, budgets[0], parsed.GetValue(parameters)), count),
            "spread" => () => LandscapeBenchmark.Fire(program, count),
            _ => () => ShardBenchmark.Run(program, count),
        };
        run();
    }
}));
return root.Parse(args).Invoke();
