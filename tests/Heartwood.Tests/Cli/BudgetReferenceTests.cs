using Heartwood.Formats.Carbon;
using Heartwood.Formats.Sit;
using Heartwood.Numerics;
using Heartwood.Planning.Budget;
using Heartwood.Science.Carbon;
using Heartwood.Tests.Support;

namespace Heartwood.Tests.Cli;

/// <summary>The projects of reference/cbm against libcbm's results.</summary>
public sealed class BudgetReferenceTests : IDisposable
{
    private static readonly Lazy<CarbonParameters> Official = new(() => ParameterDatabase.Read(Database));

    private readonly Scratch scratch = new();

    private static string Database => Repository.Reference("cbm/cbm_defaults.db");

    private static string[] Ladder => [.. Directory.GetDirectories(Repository.Reference("cbm/ladder")).Order(StringComparer.Ordinal)];

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Every_step_of_the_ladder_agrees()
    {
        Assert.Equal(32, Ladder.Length);
        Compare(Ladder, "--parameters", Database);
    }

    [Theory]
    [InlineData("tutorial2")]
    [InlineData("tutorial2_eligibilities")]
    [InlineData("tutorial2_extensions")]
    [InlineData("tutorial6")]
    [InlineData("rule_based_events")]
    [InlineData("spatially_explicit")]
    [InlineData("benchmark_1000")]
    public void A_whole_project_agrees_and_so_does_its_export(string name)
    {
        string project = Repository.Reference($"cbm/{name}");
        Compare([project], "--parameters", Database, "--export-sit");
        Invocation.Done("budget", scratch["out/sit"], "--years", $"{Expected(project, "pools").Count - 1}", "--parameters", Database, "--no-report", "--out", scratch["again"]);
        Assert.Equal(File.ReadAllText(scratch["out/fluxes.csv"]), File.ReadAllText(scratch["again/fluxes.csv"]));
    }

    [Fact]
    public void The_built_in_parameters_serve_the_cases_that_they_cover() => Compare(
        [.. Ladder.Where(path => Path.GetFileName(path)[..3] is "01a" or "01b" or "01c" or "01e" or "01g" or "02b" or "04b" or "05b" or "06a" or "09c"), Repository.Reference("cbm/tutorial2"), Repository.Reference("cbm/spatially_explicit")]);

    [Fact]
    public void A_bare_workbook_with_extensions_needs_only_its_names()
    {
        string project = Repository.Reference("cbm/tutorial2_extensions");
        string mapping = scratch.Write("names.json", """{ "disturbance_types": [{ "user_dist_type": "ClearCut Harvesting", "default_dist_type": "Clearcut harvesting without salvage" }] }""");
        Invocation.Done("budget", Path.Combine(project, "sit_input.xlsx"), "--mapping", mapping, "--spatial-unit", "Ontario, Boreal Shield East", "--no-report", "--out", scratch["out"]);
        Near.Equal(Expected(project, "pools")[^1]["Products"], CsvRow.Read(scratch["out/pools.csv"])[^1]["Products"], 1e-7);
    }

    [Fact]
    public void Every_built_in_figure_is_the_databases()
    {
        var (own, official) = (CarbonParameters.BuiltIn, Official.Value);
        Assert.Equal([19, 28, 39, 41, 42], own.Units.Select(unit => unit.Id));
        Assert.Equal(official.LandClasses.Select(land => $"{land.Code} {land.IsForest} {land.IsSimulated} {land.TransitionYears} {land.Next?.Id} {land.FromType} {land.ToType}"),
            own.LandClasses.Select(land => $"{land.Code} {land.IsForest} {land.IsSimulated} {land.TransitionYears} {land.Next?.Id} {land.FromType} {land.ToType}"));
        foreach (var unit in own.Units)
        {
            var theirs = official.UnitOf(unit.Id);
            Assert.Equal(theirs with { Rates = unit.Rates }, unit);
            Assert.All(theirs.Rates, rate => Assert.Equal(rate.Value, unit.Rates[rate.Key]));
            foreach (string name in own.Species.Names.Where(name => own.Species.Find(name).EquationsIn(unit.Id) is not null))
            {
                Assert.Equal(official.Species.Find(name).IsSoftwood, own.Species.Find(name).IsSoftwood);
                Assert.All([0.1, 5, 80, 400, 3000], volume => Assert.Equal(official.Species.Find(name).EquationsIn(unit.Id).At(volume, 0.05), own.Species.Find(name).EquationsIn(unit.Id).At(volume, 0.05)));
            }
            foreach (string name in own.Disturbances.Names)
            {
                Assert.Equal((name, official.Disturbances.Find(name).LandType), (official.Disturbances.Find(name).Name, own.Disturbances.Find(name).LandType));
                Assert.Equal(After(official.Disturbances.Find(name).MatrixIn(unit)), After(own.Disturbances.Find(name).MatrixIn(unit)), (one, other) => Math.Abs(one - other) < 1e-12);
            }
        }
    }

    [Fact]
    public void Curves_agree_with_and_without_the_smoother()
    {
        var agreement = new Agreement(0, absolute: 1e-5);
        foreach (string folder in Ladder.Where(path => File.Exists(Path.Combine(path, "expected", "biomass_raw.csv"))))
        {
            var project = Project(folder);
            var unit = Official.Value.UnitOf(project.Mapping.AdminBoundary.Names[0].Name, project.Mapping.EcoBoundary.Names[0].Name);
            CurveComponent[] components = [.. project.Yields.Select(row => (Species: Official.Value.Species.Find(project.Mapping.Species.Names[row.Species].Name), row.Yield))
                .Select(part => new CurveComponent(part.Species.IsSoftwood, part.Species.EquationsIn(unit.Id), part.Yield))];
            foreach (var (table, smooths) in new[] { ("biomass_raw", false), ("biomass_smoothed", true) })
            {
                var curve = new CarbonCurve(components, unit, smooths);
                foreach (var row in Expected(folder, table).Skip(1))
                {
                    var (soft, hard) = (curve.At((int)row["age"], isSoftwood: true), curve.At((int)row["age"], isSoftwood: false));
                    double roots = unit.Roots.SoftwoodRootsTHa<Scalar>(2 * soft.Total).Value, all = roots + unit.Roots.HardwoodRootsTHa<Scalar>(2 * hard.Total).Value;
                    foreach (var (column, value) in new[]
                    {
                        ("SoftwoodMerch", soft.Merch), ("SoftwoodFoliage", soft.Foliage), ("SoftwoodOther", soft.Other), ("SoftwoodFineRoots", roots / 2 * unit.Roots.FineShare<Scalar>(all).Value),
                        ("HardwoodMerch", hard.Merch), ("HardwoodFoliage", hard.Foliage), ("HardwoodOther", hard.Other),
                    })
                    {
                        agreement.Check(row, column, value);
                    }
                }
            }
        }
        agreement.Conclude();
    }

    [Fact]
    public void Every_records_state_agrees_in_every_year()
    {
        var agreement = new Agreement(1e-7);
        foreach (string folder in Ladder.Where(path => File.Exists(Path.Combine(path, "expected", "state.csv"))))
        {
            var expected = Expected(folder, "state").ToLookup(row => (int)row["timestep"]);
            void Observe(int year, BudgetRun run)
            {
                Assert.Equal(expected[year].Count(), run.Records.Count);
                foreach (var (record, row) in expected[year].Index())
                {
                    var state = run.Cohorts[run.Records[record].Cohort];
                    double[] values =
                    [
                        run.Records[record].AreaHa, state.LastDisturbance.Number, state.YearsSinceDisturbance, state.YearsInLandClass, state.Grew ? 1 : 0, state.IsSimulated ? 1 : 0,
                        state.LandClass.Id, state.Age, state.RegenerationDelay,
                    ];
                    Assert.All(row.Columns.Skip(2).Zip(values), cell => agreement.Check(row, cell.First, cell.Second));
                }
            }
            CarbonBudget.Run(Project(folder), new() { Years = expected.Count - 1, Model = new() { Parameters = Official.Value } }, Observe, null, TestContext.Current.CancellationToken);
        }
        agreement.Conclude();
    }

    [Theory]
    [InlineData("WJPBW — Year 1 of outbreak", 0.5, 0.75)]
    [InlineData("Generic 5% mortality", 1, 1)]
    public void A_defoliator_slows_growth_by_what_it_is_mapped_to(string name, double first, double second)
    {
        var made = new MadeUpProject { Types = $"FIRE,Wildfire\nBUG,{name}", Inventory = MadeUpProject.Stand("PJ,good", 46, 1), Events = MadeUpProject.Event("?,?", 1, 'P', 1, "BUG", 1) };
        double[] Growth(MadeUpProject project) => [.. CarbonBudget.Run(
            SitReader.Read(project.Write(scratch), new() { Parameters = Official.Value, SpatialUnit = "28" }).Project,
            new() { Years = 3, Model = new() { Parameters = Official.Value } }).Years.Skip(1).Select(year => year.Flux("DeltaBiomass_AG"))];
        Assert.Equal([first, second, 1], Growth(made).Zip(Growth(made with { Events = "" }), (eaten, spared) => Math.Round(eaten / spared, 6)));
    }

    [Fact]
    public void A_matrix_that_loses_carbon_is_warned_of_and_the_ledger_still_closes()
    {
        var made = new MadeUpProject { Types = "FIRE,Wildfire\nOLD,Old default fire", Events = MadeUpProject.Event("?,?", 1, 'P', 1, "OLD", 1) };
        Assert.Contains("misses summing to 1", Invocation.Done("budget", made.Write(scratch), "--spatial-unit", "19", "--parameters", Database, "--years", "2", "--out", scratch["out"]).Error);
    }

    private static BudgetProject Project(string folder) => SitReader.Read(folder, new() { Parameters = Official.Value }).Project;

    private static List<CsvRow> Expected(string project, string table) => CsvRow.Read(Path.Combine(project, "expected", $"{table}.csv"));

    private static double[] After(DisturbanceMatrix matrix)
    {
        PoolValues pools = default;
        for (int pool = 0; pool < PoolSet.PoolCount; pool++)
        {
            pools[pool] = Math.Sqrt(pool + 2);
        }
        matrix.Apply(ref pools);
        return ((ReadOnlySpan<double>)pools).ToArray();
    }

    /// <summary>The pass mark is 1e-5 of a value, or of 0.01 t C/ha if that is more.</summary>
    private void Compare(string[] projects, params string[] flags)
    {
        var (worst, where) = (0.0, "");
        foreach (string project in projects)
        {
            var pools = Expected(project, "pools");
            Invocation.Done(["budget", Path.Combine(project, "sit_config.json"), "--years", $"{pools.Count - 1}", .. flags, "--no-report", "--out", scratch["out"]]);
            foreach (string table in new[] { "pools", "fluxes", "events" }.Where(table => File.Exists(Path.Combine(project, "expected", $"{table}.csv"))))
            {
                var (expected, actual) = (Expected(project, table), CsvRow.Read(scratch[$"out/{table}.csv"]));
                Assert.Equal(expected.Count, actual.Count);
                foreach (var (theirs, ours) in expected.Zip(actual))
                {
                    Assert.Equal(theirs.Columns, ours.Columns);
                    foreach (string column in theirs.Columns)
                    {
                        double error = column == "disturbance_type" ? theirs.Text(column) == ours.Text(column) ? 0 : 1
                            : Math.Abs(ours[column] - theirs[column]) / Math.Max(Math.Abs(theirs[column]), 0.01 * pools[0]["Input"]);
                        (worst, where) = error <= worst ? (worst, where) : (error, $"{Path.GetFileName(project)}, {column} at {theirs.Text("timestep")}");
                    }
                }
            }
        }
        TestContext.Current.TestOutputHelper.WriteLine($"worst error {worst:E1}: {where}");
        Assert.True(worst <= 1e-5, $"{worst:E1} in {where}");
    }
}
