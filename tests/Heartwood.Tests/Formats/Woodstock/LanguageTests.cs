using Heartwood.Formats.Woodstock;
using Heartwood.Planning.Estate;
using Heartwood.Tests.Support;

namespace Heartwood.Tests.Formats.Woodstock;

public class LanguageTests
{
    private const string Volume = "*Y ?\n_AGE vol\n0 0\n100 1000\n";

    private static readonly MadeUpEstate Pine = new();

    /// <summary>The stand is 5 at the start, and 6 and 7 after one and two periods.</summary>
    [Theory]
    [InlineData("*Y pine\ny 6 10\n 20", 0, 10, 20)]
    [InlineData("*Y pine\n_AGE x y\n0 1 0\n5 2 60\n10 3 180", 60, 84, 108)]
    [InlineData("*Y wild\ny 1 7\n*Y pine\ny 1 9", 7, 7, 7)]
    [InlineData("*Y wild\ny 1 7\n*Y pine _OVERRIDE\ny 1 9", 9, 9, 9)]
    [InlineData("*Y !pine\ny 1 7", 0, 0, 0)]
    [InlineData("*P 50\n*Y ?\ny 1 8\n*Y ?\n_AGE a b\n*P 100 25\n0 8 8\n*YC ?\nz _SUM(y,a,b)", 14, 14, 14, "z")]
    [InlineData("*YT ?\ny 1 50 52", 0, 50, 52)]
    [InlineData("*YT ?\n_CP y\n0 1,000.5\n2 2,000.5", 1000.5, 1500.5, 2000.5)]
    [InlineData("*YC ?\ny _SUM(later, vol, 1)\nlater _MULTIPLY(vol, #half)", 76, 91, 106)]
    [InlineData("*YC ?\ny _DIVIDE(_SUBTRACT(vol, 50), _CP)", 0, 10, 10)]
    [InlineData("*YC ?\ny _EQUATION(-2^2 + SQRT(vol * 0 + 9) * (1 + site) - EXP(LN(2)))", 1.5, 1.5, 1.5)]
    [InlineData("*YC ?\ny _MULTIPLY(_MAI(vol, 10), _CAI(vol), _RANGE(vol, 55, 60))", 0, 10, 0)]
    [InlineData("*YC ?\ny _SHIFT(vol, 2)", 70, 80, 90)]
    [InlineData("*Y ?\nhump 5 1 2 3 4 3\n*YC ?\ny _YTP(hump)", 3, 2, 1)]
    [InlineData("*YT ?\ny _DISCOUNTFACTOR(100%, 2, HALF)", 2, 0.5, 0.125)]
    [InlineData("FOR n := 1 TO 2\nFOREACH c IN (_TH1(wild))\n*Y c ; a comment\npartn 1 n { and one\nthat runs on }\nENDFOR\nENDFOR\n*yc ?\nY _sum(PART1, part2)", 3, 3, 3)]
    public void A_yield_has_its_value(string yields, double start, double first, double second, string name = "y")
    {
        var model = Pine with { Landscape = Pine.Landscape.Replace("pine\n", "pine Tall _INDEX(site=1.5)\n"), Constants = "half 0.5", Yields = Volume + yields, Outputs = $"*OUTPUT it\n*SOURCE _INVENT {name} / 100" };
        Assert.Equal([start, first, second], model.Plan(2, EstateMode.Grow).Outputs[0].ByPeriod.Select(value => Math.Round(value.Value, 9)));
    }

    /// <summary>40 ha are cut in period 1, at 50 m³/ha. Then 60 ha of pine stand at age 6, and 10 of birch and 30 of pine at age 1.</summary>
    [Theory]
    [InlineData("? fell vol + fell _AREA * 0.5", 2020)]
    [InlineData("any vol\n pine @AGE(2..99) _INVENT _AREA", 2060)]
    [InlineData("? @YLD(vol,5..15) _INVENT vol", 400)]
    [InlineData("_INVENT(fell) _AREA", 60)]
    [InlineData("land(birch) + land(wild)[0] * #price", 310)]
    [InlineData("(cut - 1,000) / land", 10)]
    [InlineData("1 / fell _AREA * 2", 0.05)]
    [InlineData("_INVENT _AREA * vol", 4000)]
    public void An_output_has_its_value(string source, double value)
    {
        var model = Pine with
        {
            Constants = "price 3 4",
            Actions = Pine.Actions + "\n*AGGREGATE any\nfell",
            Transitions = "*CASE fell\n*SOURCE pine @AGE(9..30)\n*TARGET thinned 100\n*SOURCE ?\n*TARGET birch 25\n*TARGET ? 75",
            Outputs = $"*OUTPUT it\n*SOURCE {source}\n*OUTPUT land(_TH1) All of it\n*SOURCE _INVENT _AREA\n{Pine.Outputs}",
            Schedule = "PINE 5 40 FELL 1 _EXISTING",
        };
        Near.Equal(value, model.Plan(1).Outputs[0].ByPeriod[1].Value, 1e-12);
    }

    [Theory]
    [InlineData("_MAX cut 1.._LENGTH", 7000)]
    [InlineData("_MAX cut 1..2", 6000)]
    [InlineData("_MAXMIN cut 1.._LENGTH", 100 / (1 / 50.0 + 1 / 60.0 + 1 / 70.0))]
    [InlineData("_MINMAX stock 1..3", 53_500 / 21.0)]
    [InlineData("_MAX cut 1\n*CONSTRAINTS\n_EVEN(cut) 1..2", 100 / (1 / 50.0 + 1 / 60.0))]
    [InlineData("_MAX cut 1\n*CONSTRAINTS\n_EVEN(cut, 20%) 1..2", 100 / (1 / 50.0 + 0.8 / 60))]
    [InlineData("_MAX cut 1\n*CONSTRAINTS\n_NDY(cut) 1,3", 100 / (1 / 50.0 + 1 / 70.0))]
    [InlineData("_MAX cut 2\n*CONSTRAINTS\n_SEQ(cut,50%,10%) 1..2", 100 / (1 / 75.0 + 1 / 60.0))]
    [InlineData("_MAX cut 1\n*CONSTRAINTS\nstock - 0.5 *\n stock[0] >= 0 1", 3500)]
    [InlineData("_MAX cut 1..3\n*CONSTRAINTS\n_AVG(cut) <= 1,000 1.._LENGTH", 3000)]
    [InlineData("_MAX cut - _PENALTY(_ALL) 1..3\n*CONSTRAINTS\ncut <= 700 3 _GOAL(cap,0.1)", 7000 - 630)]
    [InlineData("_MIN _PENALTY(cap) 1..3\n*CONSTRAINTS\ncut = 6000 1 _GOAL(cap,2)", 2000)]
    [InlineData("_MAX cut 1..3\n*EXCLUDE\nfell 2.._LENGTH\n*FORMAT MOSEK", 5000)]
    [InlineData("_MAX cut 1..3\n*CONSTRAINTS\ncut - cap = 0 1..3\ncap <= 100 1.._LENGTH-1\ncap <= 50 _LENGTH", 250)]
    public void An_optimize_section_has_its_optimum_and_its_schedule_replays_to_that(string section, double optimum)
    {
        var model = Pine with { Outputs = Pine.Outputs + "\n*LEVEL cap", Optimize = $"*OBJECTIVE\n{section}" };
        var result = model.Solve(new() { Periods = 3 });
        Near.Equal(optimum, result.Scenarios[0].Objective.Value, 1e-9);
        using var sequence = new StringWriter();
        ScheduleFile.Write(result.Model, Heartwood.Formats.Results.EstateTables.Actions(result, result.Scenarios[0]), isForStatedFlow: false, sequence);
        var replay = (model with { Schedule = sequence.ToString() }).Plan(3);
        Near.Equal(optimum, replay.Objective.Value, 1e-9);
        Assert.Empty(replay.Notices);
    }

    [Fact]
    public void A_replay_says_which_constraint_it_breaks() => Assert.Contains(
        "first in period 2 by 200", (Pine with { Optimize = "*OBJECTIVE\n_MAX cut 1\n*CONSTRAINTS\ncut <= 1000 1..3", Schedule = "pine 5 20 fell 1\npine 6 20 fell 2" }).Plan(3).Notices.Single().Message);

    [Fact]
    public void A_partial_action_removes_the_difference_and_its_lock_bars_the_next()
    {
        var model = Pine with
        {
            Yields = "*Y thinned\n_AGE vol\n0 0\n100 600\n" + Volume,
            Actions = Pine.Actions + "\n*ACTION thin N\n*OPERABLE thin\npine _AGE = 5 OR vol > 500 AND _CP < 2\n*PARTIAL thin\nvol",
            Transitions = "*CASE thin\n*SOURCE ?\n*TARGET thinned 100 _LOCK 2",
            Outputs = "",
            Schedule = "pine 5 100 thin 1\nthinned 7 100 fell 3",
        };
        Assert.Equal([0, 2000, 0, 4200], model.Plan(3).Periods.Select(period => Math.Round(period.HarvestM3, 9)));
        Assert.Contains("locked", Assert.Throws<InputException>(() => (model with { Schedule = "pine 5 100 thin 1\nthinned 6 100 fell 2" }).Plan(3)).Message);
    }

    [Theory]
    [InlineData("? 100 _AGE 2", "s1", 3)]
    [InlineData("? 100 vol 35", "s1", 5)]
    [InlineData("? 100 _REPLACE(_TH1, s2)", "s2", 1)]
    [InlineData("? 100 _APPEND(_TH1, _CP + 1)", "s12", 1)]
    public void A_target_sets_its_age_and_code(string target, string code, int age)
    {
        var plan = (Pine with { Landscape = "*THEME\ns1\ns2\ns12", Areas = "*A s1 5 100", Transitions = $"*CASE fell\n*SOURCE ?\n*TARGET {target}", Schedule = "s1 5 100 fell 1" }).Plan(1);
        var land = plan.History.Land[1].Keys.Single();
        Assert.Equal((code, age), (plan.History.Estate.Model.Describe(land.Type.Codes), land.Age));
    }

    [Fact]
    public void Further_areas_fill_later_ages_and_a_stand_dies_at_its_lifespan()
    {
        var plan = (Pine with { Areas = "*A pine 5 1 1,000 _LOCK 9 |AaUnit:3|", Lifespan = "pine 7\n? 2", Transitions = "*CASE _DEATH\n*SOURCE ?\n*TARGET birch 100" }).Plan(4, EstateMode.Grow);
        Assert.Equal([0, 0, 1000, 1, 1000], plan.Periods.Select(period => period.DiedHa));
    }

    [Fact]
    public void Ages_in_years_are_recognised_or_asked_about()
    {
        var years = Pine with { Areas = "*A pine 135 100", Actions = Pine.Actions + "0", Yields = "*Y ?\nvol 13 100 200" };
        Assert.Equal(15_000, years.Plan(1, EstateMode.Grow).Periods[0].GrowingStockM3);
        Assert.Contains("--ages-in", Assert.Throws<InputException>(() => (years with { Areas = "*A pine 45 100" }).Read()).Message);
        Assert.Equal(1, years.Read(new() { AgesIn = AgeUnit.Periods }).Model.AgeStep);
    }

    [Fact]
    public void A_fault_is_given_at_its_line() => Assert.All(
        new (MadeUpEstate Model, string Place, string Words)[]
        {
            (Pine with { Yields = Volume + "*INCLUDE m.yld" }, "m.yld, line 5", "circle"),
            (Pine with { Outputs = "FOR i := 1 TO 2000000000\n*OUTPUT oi\nENDFOR" }, "m.out, line 1", "more than 1,000,000 lines"),
            (Pine with { Outputs = "FOR i := 1 TO 9999\nFOR j := 1 TO 9999\nENDFOR\nENDFOR" }, "m.out, line 2", "more than 1,000,000 lines"),
            (Pine with { Outputs = "FOREACH i IN (1..3)\n*OUTPUT oi" }, "m.out, line 1", "no ENDFOR"),
            (Pine with { Areas = "*A pine 5 1\n*A brich 5 1", Lifespan = "birch 9" }, "m.are, line 2", "Did you mean birch?"),
            (Pine with { Areas = "*A pine 5 12,5" }, "m.are, line 1", "\"12,5\""),
            (Pine with { Areas = "*A pine 5 1 { to do\n*A pine 6 1" }, "m.are, line 1", "never ends"),
            (Pine with { Actions = Pine.Actions + "\noak _AGE >= 1" }, "m.act, line 4", "no code \"oak\""),
            (Pine with { Actions = Pine.Actions + " AND volume >= 1" }, "m.act, line 3", "no yield \"volume\""),
            (Pine with { Transitions = "*CASE fell\n*SOURCE ?\n*TARGET ? 90" }, "m.trn, line 2", "sum to 90%"),
            (Pine with { Transitions = "*CASE fel\n*SOURCE ?\n*TARGET ? 100" }, "m.trn, line 1", "Did you mean fell?"),
            (Pine with { Yields = Volume + "50 1" }, "m.yld, line 5", "rising order"),
            (Pine with { Yields = "*YC ?\nvol _SUM(a)\na _SUM(vol)" }, "m.yld, line", "by way of itself"),
            (Pine with { Yields = "*YC ?\nvol _PEAK(a)" }, "m.yld, line 2", "_PEAK is not supported"),
            (Pine with { Optimize = "*OBJECTIVE\n_MAX cut 1\n*CONSTRAINTS\ncut / stock <= 1 1" }, "m.opt, line 4", "not linear"),
            (Pine with { Optimize = "*OBJECTIVE\n_MAX cut 1\n*CONSTRAINTS\ncut <= 1 1 _REIGNORE(2)" }, "m.opt, line 4", "_REIGNORE is not supported"),
            (Pine with { Outputs = "*LEVEL free", Optimize = "*OBJECTIVE\n_MAX free 1" }, "m.opt, line 2", "no limit"),
            (Pine with { Schedule = "pine 5 60 fell 1\npine 6 60 fell 2" }, "m.seq, line 2", "only 40 ha"),
        },
        fault =>
        {
            string message = Assert.Throws<InputException>(() => fault.Model.Plan(3, fault.Model.Optimize == "" ? EstateMode.Grow : EstateMode.Optimize)).Message;
            Assert.Contains(fault.Place, message);
            Assert.Single(message.Split('\n'), line => line.Contains(fault.Words));
        });

    [Fact]
    public void What_is_unsupported_but_not_needed_is_a_warning_with_its_line()
    {
        var model = Pine with { Yields = Volume + "*YC ?\nodd _PEAK(vol)", Optimize = "*OBJECTIVE\n_MAX _RANDOM(cut) 1" };
        Assert.Equal(2, model.Read().Notices.Count(notice => notice.Kind == NoticeKind.Doubtful && (notice.Message.Contains("m.yld, line 6") || notice.Message.Contains("m.opt, line 2"))));
        Assert.Equal(EstateStatus.Optimal, model.Solve(new() { EvenFlowPct = 5 }).Scenarios[0].Status);
    }

    [Fact]
    public void A_damaged_model_is_read_or_refused_but_never_crashes()
    {
        using var scratch = new Scratch();
        var files = Directory.GetFiles(Path.Combine(Repository.Root, "examples", "estate"), "boreal.*").Order().Select(path => (Name: Path.GetFileName(path), Words: File.ReadAllText(path).Replace("\n", " \n ").Split(' '))).ToList();
        string[] odd = ["", "?", "(", ")", "-1", "0", "1e400", "..", "*", "#x", "_LENGTH", "[", ",", "\n", "!", "@AGE(", "_TH9", "ENDFOR", "%", "99999999999", .. files.SelectMany(file => file.Words).Where(word => !word.All(char.IsDigit))];
        var (random, refused) = (new Heartwood.Numerics.RandomStream(1, "damage"), 0);
        for (int trial = 0; trial < 600; trial++)
        {
            var damaged = files[(int)(random.Next() * files.Count)];
            int place = (int)(random.Next() * damaged.Words.Length);
            string word = odd[(int)(random.Next() * (trial % 2 == 0 ? 20 : odd.Length))];
            files.ForEach(file => scratch.Write(file.Name, string.Join(' ', file.Words.Select((own, i) => file == damaged && i == place ? word : own))));
            var error = Record.Exception(() => EstatePlanner.Solve(EstateReader.Read(scratch.Folder).Model, new() { Periods = 3 }, null, TestContext.Current.CancellationToken));
            Assert.True(error is null or InputException or InfeasibleException, $"\"{word}\" for word {place} of {damaged.Name}: {error}");
            refused += error is null ? 0 : 1;
        }
        Assert.InRange(refused, 100, 550);
    }
}
