using Heartwood.Tests.Support;
using Parquet;
using static Heartwood.Tests.Support.MadeUpProject;

namespace Heartwood.Tests.Cli;

public sealed class BudgetCommandTests : IDisposable
{
    private static readonly MadeUpProject Cut = new() { Inventory = Stand("PJ,good", 80, 10) + Stand("AT,poor", 40, 5), Events = Event("?,?", 3, 'A', 4, "CUT", 2) };

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_project_with_no_events_or_transitions_just_grows()
    {
        Assert.Contains("is a carbon sink", Budget(new() { Inventory = Stand("PJ,good", 40, 1) }, "--years 20").Output);
        Assert.Equal("timestep,disturbance_type,area_ha,shortfall_ha,shortfall_tc\n", File.ReadAllText(scratch["out/events.csv"]));
    }

    [Fact]
    public void The_tables_tell_one_story_and_the_saved_study_repeats_them()
    {
        Budget(Cut, "--years 6 --by Site --landfill-share 0.5 --override 28:stem_turnover=0.01 --export-sit");
        var (indicators, ledger, totals) = (Table("indicators"), Table("ledger"), Table("totals"));
        Near.Equal(indicators[6]["ecosystem_t_c"] - indicators[0]["ecosystem_t_c"], indicators.Sum(row => row["nbp_t_c"]), 1e-6);
        Near.Equal(ledger[6]["live_t_c"], indicators[6]["aboveground_biomass_t_c"] + indicators[6]["belowground_biomass_t_c"], 1e-9);
        Near.Equal(ledger[6]["products_t_c"], Table("products")[6]["in_use_t_c"] + Table("products")[6]["landfill_t_c"], 1e-9);
        Near.Equal(Table("summary")[0]["net_t_co2e"], indicators.Sum(row => row["forest_t_co2e"] + row["products_t_co2e"]), 1e-7);
        Assert.Equal([("good", 10), ("poor", 5)], totals.Where(row => row["timestep"] == 6).Select(row => (row.Text("Site"), row["area_ha"])));
        Assert.Equal([(0, 4), (40, 5), (80, 6)], Table("age_classes").Where(row => row["timestep"] == 6 && row["area_ha"] > 0).Select(row => (row["first_age"], row["area_ha"])));
        Invocation.Done("run", scratch["out/study.toml"], "--out", scratch["again"]);
        Assert.Equal(Invocation.Contents(scratch["out"], "*.csv"), Invocation.Contents(scratch["again"], "*.csv"));
    }

    [Fact]
    public void A_likely_slip_draws_a_warning() => Assert.All(
        new (string Words, MadeUpProject Project)[]
        {
            ("No land was eligible for 1 event", new() { Events = Event("?,?", 1, 'P', 0.5, "CUT", 1, leastAge: 500) }),
            ("does not fit what the disturbance leaves", new() { Events = Event("?,?", 3, 'A', 1, "THIN", 1), Transitions = "?,?,FALSE,-1,-1,-1,-1,THIN,?,?,0,0,100" }),
            ("does not fit what the disturbance leaves", Cut with { Transitions = "?,?,FALSE,-1,-1,-1,-1,CUT,?,?,0,90,100" }),
            ("looks like a year of origin", new() { Inventory = Stand("PJ,good", 1935, 1) }),
            ("leaves trees alive", new() { Inventory = "PJ,good,FALSE,40,1,0,0,FIRE,THIN" }),
            ("has no volume", new() { Yield = "PJ,?,PJ,0,0,0,0,0,0,0,0,0,0,0" }),
            ("ends in zeros", new() { Yield = "PJ,?,PJ,0,0,30,90,150,190,0,0,0,0,0" }),
        },
        slip => Assert.Contains(slip.Project.Run(3).Notices, notice => notice.Message.Contains(slip.Words)));

    [Fact]
    public void A_sweep_counts_the_methane_of_a_landfill()
    {
        Budget(Cut with { Events = Event("?,?", 3, 'A', 15, "CUT", 1) }, "--sweep landfill_share=0,1 --sweep gwp_methane=1,200");
        var runs = Table("sweep");
        Assert.Equal([false, false, false, true], runs.Select(row => row["net_t_co2e"] > runs[0]["net_t_co2e"] + 1000));
        Assert.Contains(Table("flips"), flip => flip.Text("setting") == "gwp_methane");
    }

    [Fact]
    public void A_partial_mapping_is_laid_over_the_projects_own_and_a_mistyped_entry_is_named()
    {
        string mapping = scratch.Write("mine.json", """{ "disturbance_types": [{ "user_dist_type": "Wildfier", "default_dist_type": "Wildfire" }] }""");
        var run = Invocation.Done("budget", Path.Combine(Repository.Root, "examples", "budget"), "--mapping", mapping, "--years", "2", "--out", scratch["out"]);
        Assert.Contains("\"Wildfier\", which the project does not", run.Error);
    }

    [Fact]
    public void A_later_result_takes_away_the_export_but_not_a_users_file_beside_it()
    {
        Budget(Cut, "--export-sit");
        Budget(Cut, "--years 3");
        Assert.False(Directory.Exists(scratch["out/sit"]));
        Budget(Cut, "--export-sit");
        scratch.Write("out/sit/notes.txt", "mine");
        Assert.Contains("belongs to the result", Invocation.Of("budget", scratch["out/sit"], "--out", scratch["out"]).Error);
        Budget(Cut, "--years 3");
        Assert.Equal([scratch["out/sit/notes.txt"]], Directory.GetFiles(scratch["out/sit"]));
    }

    [Fact]
    public async Task Each_records_detail_adds_up_to_the_pools()
    {
        Budget(Cut, "--years 5 --detail --detail-every 3");
        await using var file = await ParquetReader.CreateAsync(scratch["out/records.parquet"], cancellationToken: TestContext.Current.CancellationToken);
        Assert.Equal(3, file.RowGroupCount);
        using var last = file.OpenRowGroupReader(2);
        double[] areas = new double[3], carbon = new double[3];
        string[] sites = new string[3];
        await last.ReadAsync(file.Schema.FindDataField("area_ha"), areas.AsMemory(), cancellationToken: TestContext.Current.CancellationToken);
        await last.ReadAsync(file.Schema.FindDataField("MediumSoil_t_c_ha"), carbon.AsMemory(), cancellationToken: TestContext.Current.CancellationToken);
        await last.ReadAsync(file.Schema.FindDataField("Site"), sites.AsMemory(), cancellationToken: TestContext.Current.CancellationToken);
        Assert.Equal(["good", "poor", "good"], sites);
        Near.Equal(Table("pools")[5]["MediumSoil"], areas.Zip(carbon, (area, density) => area * density).Sum(), 1e-9);
    }

    [Fact]
    public void Names_that_cannot_be_matched_go_to_a_file_that_serves_once_it_is_filled_in()
    {
        var vague = Cut with { Types = "FIRE,Forest fire\nCUT,Clearcut" };
        var run = Invocation.Of(Arguments(vague, "--years 3"));
        Assert.Equal(2, run.ExitCode);
        Assert.Contains("\"Clearcut harvesting without salvage\", \"Clearcut harvesting with salvage\" or \"Clear-cut with slash-burn\"", run.Error);
        Assert.False(Path.Exists(scratch["out"]));

        string filled = File.ReadAllText(scratch["out-mapping.json"]).Replace("\"default_dist_type\": \"\"", "\"default_dist_type\": \"Clearcut harvesting without salvage\"");
        scratch.Write("out-mapping.json", filled);
        Assert.Contains("out-mapping-2.json", Invocation.Of(Arguments(vague, "--years 3")).Error);
        Budget(vague, $"--years 3 --mapping {scratch["out-mapping.json"]}");
        Near.Equal(Cut.Run(3).Years[3].DeadTC, Table("ledger")[3]["dead_t_c"], 1e-9);
    }

    [Fact]
    public void A_name_that_looks_like_a_formula_is_safe_in_the_export_and_still_reads_back()
    {
        Budget(Cut with { Classifiers = Cut.Classifiers.Replace("Site", "=Site").Replace("good", "@good"), Inventory = Stand("PJ,@good", 80, 10) }, "--years 3 --export-sit");
        Assert.DoesNotMatch(@"(?m)(^|,)[=@]", string.Concat(Invocation.Contents(scratch["out"], "*.csv").Values));
        Invocation.Done("budget", scratch["out/sit"], "--years", "3", "--out", scratch["again"]);
        Assert.Equal(File.ReadAllText(scratch["out/pools.csv"]), File.ReadAllText(scratch["again/pools.csv"]));
    }

    [Fact]
    public void A_sweep_finds_where_a_sink_becomes_a_source()
    {
        Assert.Contains("The balance flips where warming is between 0 and 15.", Budget(new() { Inventory = Stand("PJ,good", 70, 1) }, "--years 20 --sweep warming=0,15").Output);
        Assert.Equal([1, -1], Table("sweep").Select(row => Math.Sign(row["nbp_t_c"])));
    }

    [Theory]
    [InlineData("--by Owner", "--by: the project has no classifier \"Owner\"")]
    [InlineData("--override stem_turnovr=0.1", "Did you mean stem_turnover?")]
    [InlineData("--override stem_turnover=5", "--override: 5 is out of range")]
    [InlineData("--override 42:stem_turnover=0.1", "--override: the project has no land in spatial unit 42")]
    [InlineData("--spatial-unit 17", "--spatial-unit: spatial unit 17 is not in the built-in parameters. For the full set, add --parameters cbm_defaults.db")]
    [InlineData("--matrices disturbance,source,sink,proportion|CUT,SoftwoodMerch,Products,0.85", "line 2: the shares of SoftwoodMerch in \"CUT\" sum to 0.85")]
    [InlineData("--matrices disturbance,source,sink,proportion|BURN,SoftwoodMerch,Products,1", "line 2: the project has no disturbance \"BURN\"")]
    [InlineData("--products product,share,half_life|a,0.5,30", "sum to 0.5")]
    [InlineData("--parameters a,b|1,2", "not a SQLite database")]
    public void A_bad_setting_is_named(string flags, string message)
    {
        var run = Invocation.Of(Arguments(Cut, flags.Split(' ') is [var flag, var text] && text.Contains('|') ? $"{flag} {scratch.Write("given.csv", text.Replace('|', '\n'))}" : flags));
        Assert.Equal(2, run.ExitCode);
        Assert.Contains(message, run.Error);
    }

    [Fact]
    public void A_stand_plan_takes_the_same_table_of_products()
    {
        double Products(params string[] flags)
        {
            Invocation.Done(["stand", scratch.Write("trees.csv", Invocation.Trees), "--fire-interval", "none", "--years", "30", "--objective", "npv", "--timber-price", "500", .. flags, "--out", scratch["out"]]);
            return Table("ledger")[^1]["products_t_c"];
        }
        double usual = Products("--product-decay", $"{Math.Log(2) / 20}");
        Assert.InRange(usual, 1, 1000);
        Near.Equal(usual, Products("--products", scratch.Write("products.csv", "product,share,half_life_years\nlumber,1,20")), 1e-8);
    }

    private string[] Arguments(MadeUpProject project, string flags) =>
        ["budget", project.Write(scratch), .. flags.Contains("--spatial-unit") ? [] : new[] { "--spatial-unit", "28" }, .. flags.Split(' '), "--out", scratch["out"]];

    private Invocation Budget(MadeUpProject project, string flags) => Invocation.Done(Arguments(project, flags));

    private List<CsvRow> Table(string name) => CsvRow.Read(scratch[$"out/{name}.csv"]);
}
