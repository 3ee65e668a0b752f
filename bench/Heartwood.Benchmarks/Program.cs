using System.CommandLine;
using Heartwood.Benchmarks;
using Heartwood.Formats.Inventory;
using Heartwood.Science.Trees;

var trees = new Argument<string>("TREES") { Description = "An inventory." };
var stands = new Option<string?>("--stands") { Description = "Its stands table.", Recursive = true };
var rounds = new Option<int>("--rounds") { Description = "Repeats; the median is reported.", DefaultValueFactory = _ => 5, Recursive = true };
var peer = new Option<string?>("--peer") { Description = "A program that times another model: see docs/performance.md." };
var heartwood = new Option<string>("--heartwood") { Description = "The heartwood program to time.", Required = true };
var projects = new Argument<string[]>("PROJECT") { Description = "The sit_config.json of one or more projects.", Arity = ArgumentArity.OneOrMore };
var parameters = new Option<string>("--parameters") { Description = "cbm_defaults.db.", Required = true };

var growth = new Command("growth", "Record-steps a second on one core, on each vector path and for a peer.") { trees, peer };
var solver = new Command("solver", "Seconds a stand for the solver alone, once compiled, on each vector path.") { trees };
var process = new Command("process", "Seconds and memory for the whole stand command.") { trees, heartwood };
var surface = new Command("surface", "Surface fires a second on one core, in batches, one by one and for a peer.") { peer };
var stream = new Command("stream", "Seconds and memory for a million cases through the fire command.") { heartwood };
var suppression = new Command("suppression", "What suppression adds to the time of a solve.") { trees };
var budget = new Command("budget", "Seconds and memory for the whole budget command, and for a peer.") { projects, heartwood, parameters, peer };
var cutting = new Command("cutting", "Seconds and memory for the rotation and selection commands, and for the plain recursion.") { heartwood };
var model = new Argument<string>("MODEL") { Description = "The folder of a Woodstock model." };
var estate = new Command("estate", "Seconds and memory for the whole estate command beside a peer, and for its example.") { model, heartwood, peer };
var project = new Option<string?>("--project") { Description = "The sit_config.json that the peer runs." };
var landscape = new Command("landscape", "Seconds and memory for a million cells and for a tenth of that, and a peer's rate.") { heartwood, peer, project, parameters };
var spread = new Command("spread", "The cost of a burnt cell, and seconds and memory for the example of fire.") { heartwood };

landscape.SetAction(parsed => LandscapeBenchmark.Coast(
    parsed.GetRequiredValue(heartwood), parsed.GetValue(peer) is { } program ? (program, parsed.GetRequiredValue(project)!, parsed.GetRequiredValue(parameters)) : null, parsed.GetValue(rounds)));
spread.SetAction(parsed => LandscapeBenchmark.Fire(parsed.GetRequiredValue(heartwood), parsed.GetValue(rounds)));
estate.SetAction(parsed => EstateBenchmark.Run(parsed.GetRequiredValue(heartwood), parsed.GetRequiredValue(model), parsed.GetValue(peer), parsed.GetValue(rounds)));
cutting.SetAction(parsed => CuttingBenchmark.Run(parsed.GetRequiredValue(heartwood), parsed.GetValue(rounds)));
budget.SetAction(parsed => BudgetBenchmark.Run(
    parsed.GetRequiredValue(heartwood), parsed.GetRequiredValue(projects), parsed.GetRequiredValue(parameters), parsed.GetValue(peer), parsed.GetValue(rounds)));
surface.SetAction(parsed => FireBenchmark.Surface(parsed.GetValue(peer), parsed.GetValue(rounds)));
stream.SetAction(parsed => FireBenchmark.Stream(parsed.GetRequiredValue(heartwood), parsed.GetValue(rounds)));
suppression.SetAction(parsed => SolverBenchmark.Suppression(Read(parsed), parsed.GetValue(rounds)));
growth.SetAction(parsed => GrowthBenchmark.Run(Read(parsed), parsed.GetValue(peer), parsed.GetValue(rounds)));
solver.SetAction(parsed => SolverBenchmark.Run(Read(parsed), parsed.GetValue(rounds)));
process.SetAction(parsed => ProcessBenchmark.Run(
    parsed.GetRequiredValue(heartwood), parsed.GetRequiredValue(trees), parsed.GetValue(stands), Read(parsed), parsed.GetValue(rounds)));
return new RootCommand("Heartwood's benchmarks.") { growth, solver, process, surface, stream, suppression, budget, cutting, estate, landscape, spread, stands, rounds }.Parse(args).Invoke();

IReadOnlyList<Stand> Read(ParseResult parsed) => InventoryReader.Read(parsed.GetRequiredValue(trees), new() { StandsPath = parsed.GetValue(stands) }).Stands;
