using Heartwood.Formats.Landscape;
using Heartwood.Tests.Support;

namespace Heartwood.Tests.Cli;

/// <summary>Whole commands on damaged files, so that what a reader lets through is run too. The only outcomes are a result and a clear error.</summary>
public sealed class CommandFuzzTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    private void AssertResultOrClearError(int rounds, string[] arguments, params string[] files)
    {
        string[] whole = arguments.Contains("--out") ? arguments : [.. arguments, "--out", scratch["out"]];
        Invocation.Done(whole);
        var (random, codes, faults) = (new Random(1), new HashSet<int>(), new Dictionary<string, string>());
        for (int round = 0; round < Fuzz.Rounds(rounds); round++)
        {
            string file = files[round % files.Length];
            byte[] sound = File.ReadAllBytes(file);
            File.WriteAllBytes(file, sound.Contains((byte)0) ? Fuzz.Damaged(sound, random) : System.Text.Encoding.UTF8.GetBytes(Fuzz.Damaged(File.ReadAllText(file), random)));
            var run = Invocation.Of([.. whole, "--threads", "1", .. round % 10 == 0 ? [] : new[] { "--no-report" }]);
            codes.Add(run.ExitCode);
            _ = run.ExitCode is 0 or 2 or 3 || faults.TryAdd(run.Error, $"{Path.GetFileName(file)}, round {round}: {run.Error}{(sound.Contains((byte)0) ? "" : File.ReadAllText(file))}");
            File.WriteAllBytes(file, sound);
        }
        Assert.True(faults.Count == 0, string.Join("\n\n", faults.Values));
        Assert.Superset(new HashSet<int> { 0, 2 }, codes);
    }

    [Fact]
    public void Woodstock_models()
    {
        string model = new MadeUpEstate
        {
            Landscape = "*THEME cover\npine\nbirch\nthinned\n*AGGREGATE wild\npine birch\n*THEME site\nFOR n := 1 TO 2\nn _INDEX(si=12)\nENDFOR",
            Constants = "price 12.5\nfloors 10 20 30",
            Areas = "*A pine 1 5 100 20\n*A birch 2 2 40 _LOCK 2\n*A pine 2 7 15",
            Yields = "*Y wild ?\n_AGE vol ba\n1 10 2\n4 120 20\n9 300 31\n*Y thinned ?\nvol 2 30 60 90 140\n*YT ? ?\nrise 1 1.0 1.1\n*YC ? ?\nmai _MAI(vol)\nworth _MULTIPLY(vol,#price)\nlate _SHIFT(vol,1)\nnet _EQUATION(worth*rise-40)\ndf _DISCOUNTFACTOR(4%,10,HALF)",
            Actions = "*ACTION fell Y\n*OPERABLE fell\n? ? _AGE >= 3 AND vol > 20\n*ACTION thin N\n*OPERABLE thin\nFOREACH z IN (1,2)\npine z _AGE >= 2 AND _AGE <= 6 OR _CP = 2\nENDFOR\n*PARTIAL thin\nvol\n*AGGREGATE any\nfell thin",
            Transitions = "*CASE fell\n*SOURCE ? ? @AGE(1..20)\n*TARGET pine ? 70 _LOCK 2\n*TARGET birch ? 30 _AGE 1\n*CASE thin\n*SOURCE pine ?\n*TARGET thinned ? 100",
            Lifespan = "birch ? 9\n? ? 20",
            Outputs = "*OUTPUT cut(_TH1)\n*SOURCE any vol\n*OUTPUT stock\n*SOURCE wild ? @AGE(3..99) _INVENT vol\n*OUTPUT cash\n*SOURCE fell net + cut * 2 - 5\n*LEVEL most",
            Optimize = "*OBJECTIVE\n_MAX cash - _PENALTY(_ALL) 1.._LENGTH\n*CONSTRAINTS\n_EVEN(cut,20%) 1.._LENGTH\nstock >= #floors 1..3 _GOAL(g,5)\ncut - most <= 0 2..4\n_NDY(stock) 3..4\n*EXCLUDE\nthin 4",
            Schedule = "pine 1 5 60 fell 1\npine 2 8 15 fell 2",
        }.Write(scratch);
        AssertResultOrClearError(900, ["estate", model, "--periods", "4", "--volume", "vol"], [.. Directory.GetFiles(model).Where(file => !file.EndsWith(".seq", StringComparison.Ordinal)).Order()]);
        AssertResultOrClearError(100, ["estate", model, "--periods", "4", "--volume", "vol", "--mode", "replay"], scratch["model/m.seq"]);
    }

    [Theory]
    [InlineData("stock >= 1e308 1..2", "line 4")]
    [InlineData("1e18 * stock >= 5 1..2", "1e15 or more")]
    public void A_figure_that_is_too_large_for_the_solver_is_bad_input(string constraint, string message)
    {
        var run = Invocation.Of("estate", new MadeUpEstate { Optimize = $"*OBJECTIVE\n_MAX cut 1..2\n*CONSTRAINTS\n{constraint}" }.Write(scratch), "--periods", "2", "--out", scratch["out"]);
        Assert.Equal(2, run.ExitCode);
        Assert.Contains(message, run.Error);
    }

    [Fact]
    public void Projects_of_the_Standard_Import_Tool()
    {
        string project = new MadeUpProject { Events = MadeUpProject.Event("?,?", 3, 'A', 4, "CUT", 1) + MadeUpProject.Event("PJ,?", 7, 'M', 50, "THIN", 2), Transitions = MadeUpProject.Transition("PJ,?", "CUT", "AT,?", 1, 60) }.Write(scratch);
        AssertResultOrClearError(350, ["budget", project, "--years", "3", "--spatial-unit", "28"], [.. Directory.GetFiles(project).Order()]);
    }

    [Fact]
    public void Grids_and_the_tables_of_a_landscape()
    {
        var land = new MadeUpLandscape(scratch, side: 5);
        string[] arguments =
        [
            .. land.Arguments, "--years", "3", "--flow-years", "3", "--ignitions", "50", "--weather", land.Weather(), "--elevation", land.Grid("dem.asc", (x, y) => x * y),
            "--constraints", scratch.Write("c.csv", "name,layer,kind,age,share\nold,dem.asc=0|4,min_old,80,0.2"), "--netdowns", scratch.Write("n.csv", "name,share\nrock,0.1"), "--roads",
            scratch.Write("r.geojson", """{"type":"FeatureCollection","features":[{"type":"Feature","properties":{"a":1},"geometry":{"type":"LineString","coordinates":[[500010,6000010],[500400,6000300]]}}]}"""),
        ];
        AssertResultOrClearError(400, arguments, [.. Directory.GetFiles(scratch.Folder).Order()]);
    }

    [Fact]
    public void GeoTIFFs_and_GeoPackages()
    {
        MadeUpMaps.Coast(60, 60).ToList().ForEach(map => scratch.Write(map.Name, map.Bytes()));
        string[] arguments = [.. new MadeUpLandscape(scratch).Arguments, "--years", "2", "--cut", "500", "--roads", scratch["roads.gpkg"]];
        arguments[1] = scratch["age.tif"];
        AssertResultOrClearError(200, arguments, scratch["age.tif"], scratch["roads.gpkg"]);
    }

    [Fact]
    public void Ledgers_and_study_files()
    {
        string ledger = scratch.Write("l.csv", MadeUpLedger.Csv([.. Enumerable.Range(0, 4).Select(i => MadeUpLedger.Of(i < 2 ? "a" : "b", [44 * i, -22], 9 - i) with { Replicate = 1 + i % 2 })]));
        string study = scratch.Write("s.toml", "format = 1\ncommand = 'credits'\ninput = 'l.csv'\nprotocol = 'bc-fcop'\nregion = 'coast'\nmitigation = ['firesmart']\ncrediting_years = 1\naverage_years = 2\ncarbon_price = 30\ntimber_price = 5\ndiscount_rate = 0.04\n");
        AssertResultOrClearError(300, ["run", study], ledger, study);
    }
}
