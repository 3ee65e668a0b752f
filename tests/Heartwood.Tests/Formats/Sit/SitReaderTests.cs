using Heartwood.Formats.Sit;
using Heartwood.Planning.Budget;
using Heartwood.Science.Carbon;
using Heartwood.Tests.Formats.Tables;
using Heartwood.Tests.Support;
using static Heartwood.Tests.Support.MadeUpProject;

namespace Heartwood.Tests.Formats.Sit;

public sealed class SitReaderTests : IDisposable
{
    private static readonly MadeUpProject Busy = new()
    {
        Inventory = Stand("PJ,good", 80, 1234.5) + "AT,poor,TRUE,C4,30.75,0,0,FIRE,CUT",
        Events = Event("?,?", 3, 'A', 70.5, "CUT", 1),
        Transitions = Transition("?,?", "CUT", "AT,?", percent: 62.5),
    };

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("semicolons")]
    [InlineData("tabs")]
    [InlineData("title")]
    [InlineData("no headings")]
    [InlineData("numbered headings")]
    [InlineData("remarks")]
    [InlineData("workbook")]
    public void A_project_is_the_same_however_it_was_saved(string way)
    {
        string Saved(string name, string csv) => way switch
        {
            "semicolons" => csv.Replace(',', ';').Replace('.', ',').Replace("\n", ";\r\n"),
            "tabs" => csv.Replace(',', '\t'),
            "title" => "Our forest\n\n" + csv,
            "no headings" => csv.Split('\n', 2)[1],
            "numbered headings" => string.Join(',', csv.Split('\n')[0].Split(',').Select((_, i) => i)) + "\n" + csv.Split('\n', 2)[1],
            "remarks" when name != "classifiers" => csv.Replace("\n", ",checked\n") + ",checked",
            _ => csv,
        };
        string path = way == "workbook" ? scratch.Workbook([.. Busy.Tables().Select(table => ($"SIT_{table.Name.Replace("_", "")}", table.Csv))])
            : Path.GetDirectoryName(Busy.Tables().Select(table => scratch.Write($"saved/{table.Name}.csv", Saved(table.Name, table.Csv))).ToList()[0]);
        Assert.Equal(Busy.Run(5).Years[^1].Pools, CarbonBudget.Run(Read(path).Project, new() { Years = 5 }, null, TestContext.Current.CancellationToken).Years[^1].Pools);
    }

    [Fact]
    public void An_age_class_is_a_record_for_each_age_after_the_plain_rows() => Assert.Equal(
        [(80, 1), .. Enumerable.Range(16, 15).Select(age => (age, 2.0))],
        new MadeUpProject { Inventory = "AT,poor,TRUE,C2,30,0,0,FIRE,CUT\n" + Stand("PJ,good", 80, 1) }.Read().Project.Inventory.Select(record => (record.Age, record.AreaHa)));

    [Fact]
    public void Faults_in_every_table_are_listed_together_with_file_and_row()
    {
        var project = new MadeUpProject
        {
            Inventory = Stand("PJ,good", 80, 1) + Stand("PJ,god", 80, 1) + Stand("PJ,good", 80, -4) + "PJ,good,FALSE,3\n" + Stand("AT,good", 9, 1) + Stand("PJ,god", 70, 1),
            Yield = $"PJ,good,PJ,{Pine}",
            Events = Event("?,?", 3, 'A', 1, "CUT", 1) + Event("?,?", 4, 'A', 1, "CUT", 1) + Event("?,?", 1, 'P', 30, "CUT", 1),
            Transitions = Transition("?,?", "FIRE", "?,?", percent: 60) + Transition("?,?", "FIRE", "AT,?", percent: 50) + Transition("PJ,?", "CUT", "?,poor"),
        };
        (string, int?, string)[] expected =
        [
            ("inventory", 3, "\"god\" is not a value"), ("inventory", 4, "\"-4\" is out of range"), ("inventory", 5, "has 4 cells"), ("events", 3, "no sort type 4"), ("events", 4, "more than the whole"),
            ("transitions", 3, "sum to 110"), ("inventory", 6, "Species = AT, Site = good have no yield curve"), ("transitions", 4, "Species = PJ, Site = poor have no yield curve"),
        ];
        var faults = Assert.Throws<InputException>(project.Read).Faults;
        Assert.Equal(expected.Select(fault => (fault.Item1, fault.Item2)), faults.Select(fault => (Path.GetFileNameWithoutExtension(fault.Place.Source), fault.Place.Line)));
        Assert.All(expected.Zip(faults), pair => Assert.Contains(pair.First.Item3, pair.Second.Problem));
    }

    [Theory]
    [InlineData("inventory", "V1,V2,V3,V4,V5", "Species,Site,using_age_class,area,age", "headed \"area\" was read as age")]
    [InlineData("inventory", "V1,V2,", "Site,Species,", "headed \"Site\" was read as Species")]
    [InlineData("transitions", "62.5", "0.625", "multiply them by 100")]
    [InlineData("events", "FALSE,-1,-1,-1", "FALSE,-1,-1,60", "hardwoods alone")]
    [InlineData("yield", $"AT,?,AT,{Aspen}", $"AT,?,AT,{Aspen}\nAT,?,AT,{Aspen}", "volumes are added together")]
    public void A_likely_slip_is_warned_of(string table, string from, string to, string warning) =>
        Assert.Contains(Read(Edited(table, from, to)).Notices, notice => notice.Kind == NoticeKind.Doubtful && notice.Message.Contains(warning));

    [Fact]
    public void An_area_headed_in_acres_is_converted() => Near.Equal(1234.5 * 0.40468564224, Read(Edited("inventory", "V5", "Area (acres)")).Project.Inventory[0].AreaHa, 1e-12);

    [Theory]
    [InlineData("inventory", "1234.5,0,0", "1234.5,3,0", "cannot have a delay")]
    [InlineData("inventory", "1234.5,0,0", "1234.5,0,1", "is not forest")]
    [InlineData("inventory", "1234.5,0,0", "1234.5,0,6", "for 20 years")]
    [InlineData("inventory", "FIRE,FIRE", "FIRE,ROAD", "last disturbance is a deforestation")]
    [InlineData("events", "FALSE,-1,-1,-1", "FALSE,50,-1,60", "only one age")]
    [InlineData("events", ",3,A,", ",5,A,", "spatial reference")]
    [InlineData("age_classes", "C0,0", "C0,10", "has size 0")]
    [InlineData("age_classes", ",", " ", "text layout of desktop CBM-CFS3 is not read")]
    [InlineData("classifiers", "Trembling aspen", "Red oak", "--parameters cbm_defaults.db")]
    [InlineData("classifiers", "Trembling aspen", "Western redcedar", "in spatial unit 28 (Saskatchewan, Boreal Plains) is not in the built-in parameters")]
    public void What_cannot_be_run_as_it_is_written_is_refused(string table, string from, string to, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Read(Edited(table, from, to))).Message);

    [Fact]
    public void A_province_and_an_ecozone_are_found_among_the_classifiers()
    {
        string path = Edited("classifiers", "2,good,Good\n2,poor,Poor", "2,good,Ontario\n2,poor,Ontario");
        Assert.Equal("the ecozone of the project is not given.", Assert.Single(Assert.Throws<InputException>(() => SitReader.Read(path)).Faults).Problem);
        scratch.Write("project/mapping.json", """{ "spatial_units": { "eco_boundary": "boreal shield east", }, } // as typed""");
        Assert.Equal(19, CarbonBudget.Run(SitReader.Read(path).Project, new(), null, TestContext.Current.CancellationToken).Units[0].Id);
    }

    [Theory]
    [InlineData("age >= 80", true)]
    [InlineData("age > 80 | age < 80", false)]
    [InlineData("(age > 90) & (age > 0) | (land_class == 0)", true)]
    [InlineData("~(age == 80) & (age > 100)", false)]
    [InlineData("not age != 80 and enabled == 1", true)]
    [InlineData("2 + age * 2 - 12 / 4 / 3 == 161", true)]
    [InlineData("-2 ** 2 == -4", true)]
    [InlineData("age % 30 == 2e1", true)]
    [InlineData("SoftwoodMerch + HardwoodMerch > .5", true)]
    public void An_expression_binds_as_in_arithmetic(string text, bool holds)
    {
        var cohorts = new Cohorts(1, TestContext.Current.CancellationToken);
        int cohort = cohorts.Add(CarbonParameters.BuiltIn.Units[0], 0, new() { Age = 80, IsSimulated = true, LandClass = CarbonParameters.BuiltIn.LandClassOf(0) });
        PoolValues pools = default;
        pools[(int)Pool.HardwoodMerch] = 1;
        cohorts.SetPools(cohort, pools);
        Assert.Equal(holds ? 1 : 0, ExpressionParser.Parse(text)(cohorts[cohort], cohorts, cohort));
    }

    [Theory]
    [InlineData("agee > 3", "Did you mean age?")]
    [InlineData("age", "a number stands where a comparison should")]
    [InlineData("3 < age < 9", "a comparison stands where a number should")]
    [InlineData("age >= {p2}", "no value for \"{p2}\"")]
    [InlineData("(age > 3", "stops short")]
    [InlineData("age = 3", "\"=\" is out of place")]
    public void A_bad_expression_is_explained(string text, string message) => Assert.Contains(message, Assert.Throws<InputException>(() => ExpressionParser.Parse(text)).Message);

    [Fact]
    public void Any_expression_gives_a_test_or_a_fault()
    {
        string[] parts = ["age", "CO2", "1", "1e999", ".", "(", ")", "&", "|", "~", "-", "**", "<", "==", " ", "{", "é", "٣", " > 2"];
        var random = new Random(1);
        var outcomes = Enumerable.Range(0, 5000).Select(_ => string.Concat(random.GetItems(parts, random.Next(6)))).Concat([new('(', 3999), new('-', 3999), new('~', 3999), new('1', 5000)])
            .Select(text => Record.Exception(() => ExpressionParser.Parse(text))).ToList();
        Assert.Contains(null, outcomes);
        Assert.All(outcomes.OfType<Exception>(), error => Assert.IsType<InputException>(error));
    }

    [Fact]
    public void A_damaged_project_gives_a_result_or_a_fault()
    {
        string[] splinters = ["", ",", ";", "\"", "\n", "-", ".", "0", "9", "99999999999", "1e308", "NA", "?", "TRUE", "{", "[", "null", "PJ", "C3"];
        var files = new SitWriter(Busy.Read().Project).Files().ToDictionary(file => file.Name, file =>
        {
            using var bytes = new MemoryStream();
            file.Write(bytes);
            return System.Text.Encoding.UTF8.GetString(bytes.ToArray());
        });
        var random = new Random(1);
        var outcomes = Enumerable.Range(0, 600).Select(round =>
        {
            foreach (var (index, (name, text)) in files.Index())
            {
                int at = random.Next(text.Length - 3);
                scratch.Write(name, index == round % files.Count ? text.Remove(at, random.Next(4)).Insert(at, splinters[random.Next(splinters.Length)]) : text);
            }
            return Record.Exception(() => Assert.InRange(CarbonBudget.Run(SitReader.Read(scratch["sit"]).Project, new() { Years = 2, Threads = 1 }, null, TestContext.Current.CancellationToken).Ledger.Imbalance, 0, 1e-9));
        }).ToList();
        Assert.InRange(outcomes.Count(error => error is null), 30, 570);
        Assert.All(outcomes.OfType<Exception>(), error => Assert.True(error is InputException, error.ToString()));
    }

    private static SitInput Read(string path) => SitReader.Read(path, new() { SpatialUnit = "Saskatchewan, Boreal Plains" });

    private string Edited(string table, string from, string to)
    {
        string folder = Busy.Write(scratch), text = File.ReadAllText(scratch[$"project/{table}.csv"]);
        Assert.Contains(from, text);
        scratch.Write($"project/{table}.csv", text.Replace(from, to));
        return folder;
    }
}
