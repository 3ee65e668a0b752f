using System.Text.RegularExpressions;
using Heartwood.Cli;
using Heartwood.Formats.Carbon;
using Heartwood.Formats.Gis;
using Heartwood.Formats.Inventory;
using Heartwood.Formats.Landscape;
using Heartwood.Formats.Sit;
using Heartwood.Formats.Woodstock;
using Heartwood.Planning.Budget;
using Heartwood.Planning.Credits;
using Heartwood.Planning.Estate;
using Heartwood.Planning.Landscape;
using Heartwood.Planning.Rotation;
using Heartwood.Planning.Selection;
using Heartwood.Planning.Stands;
using Heartwood.Reports;
using Heartwood.Science.Carbon;
using Heartwood.Science.Fire;
using Heartwood.Science.Trees;
using Heartwood.Science.Yield;
using Heartwood.Tests.Support;

namespace Heartwood.Tests;

/// <summary>The manual says nothing that the program does not do.</summary>
public class ManualTests
{
    internal static readonly string[] Pages = [Path.Combine(Repository.Root, "README.md"), .. Directory.GetFiles(Path.Combine(Repository.Root, "docs"), "*.md")];

    [Fact]
    public void Every_flag_shown_for_heartwood_exists()
    {
        static IEnumerable<string> FlagsOf(System.CommandLine.Command command) => command.Options.Select(option => option.Name).Concat(command.Subcommands.SelectMany(FlagsOf));
        var flags = FlagsOf(CommandLine.Root(CommandLine.All(), _ => true, new(TextWriter.Null, TextWriter.Null), TestContext.Current.CancellationToken));
        var shown = Pages.Where(page => !page.EndsWith("performance.md", StringComparison.Ordinal)).SelectMany(File.ReadLines)
            .Where(line => !line.Contains("dotnet "))
            .SelectMany(line => Regex.Matches(line, @"--[a-z][a-z0-9-]*[a-z0-9](?![\w-])").Select(match => match.Value))
            .ToList();
        Assert.Contains("--fire-interval", shown);
        Assert.Empty(shown.Except(flags));
    }

    [Fact]
    public void Every_link_within_the_repository_leads_somewhere() => Assert.All(
        from page in Pages
        from link in Regex.Matches(File.ReadAllText(page), @"\]\((?!https:)([^)#]*)#?([^)]*)\)")
        select (File: link.Groups[1].Value is "" ? page : Path.Combine(Path.GetDirectoryName(page), link.Groups[1].Value), Heading: link.Groups[2].Value),
        link => Assert.True(File.Exists(link.File) && (link.Heading == "" || Regex.IsMatch(File.ReadAllText(link.File), $"(?im)^#+ {link.Heading.Replace('-', '.')}$"))));

    [Fact]
    public void Every_line_of_the_library_page_is_run_below()
    {
        string tests = File.ReadAllText(Path.Combine(Repository.Root, "tests", "Heartwood.Tests", "ManualTests.cs"));
        var snippets = Regex.Matches(File.ReadAllText(Path.Combine(Repository.Root, "docs", "library.md")), "```csharp\n(.*?)\n```", RegexOptions.Singleline);
        Assert.NotEmpty(snippets);
        Assert.All(snippets.SelectMany(snippet => snippet.Groups[1].Value.Split('\n')), line => Assert.Contains(line, tests));
    }

    [Fact]
    public void A_stand_is_planned()
    {
        var (path, cancellation) = (Path.Combine(Repository.Root, "examples", "grow", "trees.csv"), TestContext.Current.CancellationToken);
        var stand = InventoryReader.Read(path, new InventoryOptions { SiteIndexM = 36 }).Stands[0];
        var plan = StandOptimizer.Solve(stand, new StandProblem { Fire = FireRegime.Every(years: 80) }, progress: null, cancellation);
        string page = StandReport.Html([plan]);
        Assert.Contains("Do not thin stand creekside.", page);
    }

    [Fact]
    public void A_stand_is_grown()
    {
        var stand = new Stand("ridge", [new TreeRecord(Species.DouglasFir, DbhCm: 30, TreesPerHa: 600)], SiteIndexM: 35, Variant.Nwo);
        var projection = StandGrower.Grow(stand, new GrowthProblem { Years = 50, Thinnings = [new Thinning(Year: 10, BasalAreaPct: 30)] });
        Assert.Equal(10, projection.Years.Single(year => year.Harvest.VolumeM3Ha > 0).Year);
    }

    [Fact]
    public void A_fire_is_run()
    {
        var weather = new FireWeather { Wind6mKmH = 30, OneHourMoisturePct = 5 };
        var canopy = new Canopy(HeightM: 30, BaseHeightM: 2, BulkDensityKgM3: 0.1);
        var fire = CrownFire.Of(FuelModel.Named("TU5"), weather, slopePct: 20, WindAdjustment.UnderCover(canopyCoverPct: 60), canopy);
        var tree = TreeMortality.Of(Species.DouglasFir, dbhCm: 45, heightM: 30, crownRatio: 0.5, fire.Surface.ScorchHeightM);
        Assert.Equal(FireType.Passive, fire.Type);
        Assert.InRange(tree.RyanReinhardtProbability, 0.05, 0.5);
    }

    [Fact]
    public void A_fire_is_fought()
    {
        var crew = new FireResource("Crew", ArrivalMin: 30, ProductionMH: 600, DurationMin: 480) { HourlyCost = 400 };
        var outcome = Containment.Of(new InitialAttack(new FireEllipse(HeadSpreadMMin: 3, LengthToWidth: 2), ReportSizeHa: 0.5, Tactic.Head, [crew]));
        var regime = FireRegime.Every(years: 40) with { Suppression = Suppression.Conservative with { Road = RoadSide.Below } };

        Assert.True(outcome.IsContained);
        Assert.Equal(Tactic.Rear, regime.Suppression.Fight(new(3, 2)).Tactic);
    }

    [Fact]
    public void A_budget_is_run()
    {
        string path = Path.Combine(Repository.Root, "examples", "budget");
        var cancellation = TestContext.Current.CancellationToken;
        var parameters = CarbonParameters.BuiltIn;
        var project = SitReader.Read(path, new SitOptions { Parameters = parameters }).Project;
        var budget = CarbonBudget.Run(project, new BudgetProblem { Years = 50, Model = new CarbonModel { Parameters = parameters, WarmingC = 2 } }, progress: null, cancellation);
        double snags = budget.Years[50][Pool.SoftwoodStemSnag], gain = budget.Years.Sum(year => year.NbpTC);

        Assert.True(snags > 0 && gain < 0);
        Assert.Contains("is a carbon source", BudgetReport.Html(budget));
    }

    [Fact]
    public void A_rotation_is_chosen()
    {
        var cancellation = TestContext.Current.CancellationToken;
        var pine = RotationResult.Solve(new RotationProblem { CarbonPrices = [20], Pools = [CountedPools.Ecosystem], DiscountRate = 0.04 }, cancellation).Plans[0];
        var (years, value) = (pine.RotationYears, pine.ValuePerHa(age: 60, domTCHa: 250));

        Assert.True(years > 73 && value > 0);
    }

    [Fact]
    public void A_cutting_rate_is_chosen()
    {
        var cancellation = TestContext.Current.CancellationToken;
        var oak = new SelectionSpecies("oak", new Logistic(0.6, 0.07, 0.02)) { Trees = 500_000, WoodDensityTM3 = 0.56, ExpansionFactor = 1.4, FellingAge = 30, PricePerM3 = 110 };
        var cutting = SelectionPlan.Solve(new SelectionProblem([oak], AreaHa: 1000) { CurrentRate = 0.025 }, cancellation);

        Assert.InRange(cutting.Best.Rate, 0.001, 0.02);
    }

    [Fact]
    public void An_estate_is_planned()
    {
        string path = Path.Combine(Repository.Root, "examples", "estate");
        var cancellation = TestContext.Current.CancellationToken;
        var model = EstateReader.Read(path, new EstateOptions { PeriodYears = 10 }).Model;
        var estate = EstatePlanner.Solve(model, new EstateProblem { EvenFlowPct = 5, FireCyclesYears = [100, 200] }, progress: null, cancellation);
        double firstCut = estate.Scenarios[0].Periods[1].HarvestM3;

        Assert.InRange(firstCut, 1, estate.Scenarios[1].Periods[1].HarvestM3);
    }

    [Fact]
    public void A_landscape_is_run()
    {
        using var scratch = new Scratch();
        var (land, cancellation) = (new MadeUpLandscape(scratch), TestContext.Current.CancellationToken);
        var (ages, units, yields) = (land.Grid("age.asc", land.Age), land.Options.UnitTablePath, land.Options.YieldsPath);
        var options = new LandscapeOptions { AnalysisUnit = [new MapLayer(File: null, "pine")], UnitTablePath = units, YieldsPath = yields, Ronv = 0.3 };
        var forest = LandscapeReader.Read(ages, options).Model;
        var both = LandscapeSimulator.Run(forest, new LandscapeProblem("Saskatchewan, Boreal Plains") { Scenarios = [new("baseline"), new("rest") { Cuts = [new(null, 0)] }] }, progress: null, cancellation);
        double cut = both.Outcomes[0].CutsM3Year[0], more = both.Outcomes[1].Means[^1].StoredTC - both.Outcomes[0].Means[^1].StoredTC;

        Assert.True(cut is > 2000 and < 3600 && more > 0);
    }

    [Fact]
    public void Credits_are_estimated()
    {
        using var scratch = new Scratch();
        var (path, cancellation) = (scratch.Write("l.csv", MadeUpLedger.Csv(MadeUpLedger.Of("a", [0]), MadeUpLedger.Of("b", [100]))), TestContext.Current.CancellationToken);
        var ledgers = LedgerReader.Read(path).Scenarios;
        var credits = CreditEstimate.Of(baseline: ledgers[0], project: ledgers[1], new CreditProblem(Protocol.BcFcop) { Region = BcRegion.Coast }, cancellation);
        double issued = credits.Total(year => year.Credits);

        Assert.Equal(82, issued, 6);
    }

    [Fact]
    public void The_Canadian_systems_are_used()
    {
        var codes = MoistureCodes.Spring.After(new NoonWeather(TemperatureC: 24, RelativeHumidityPct: 25, Wind10mKmH: 20, RainMm: 0), month: 6, latitudeDeg: 54);
        var spruce = FbpFire.Of(new FbpFuel(FbpFuelType.C2), new FbpConditions(codes.Ffmc, FireWeatherIndex.Of(codes, 20).Bui, Wind10mKmH: 20));

        Assert.InRange(spruce.SpreadMMin, 1, 20);
    }
}
