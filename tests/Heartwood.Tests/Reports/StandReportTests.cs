using System.Globalization;
using System.Net;
using System.Text.RegularExpressions;
using Heartwood.Planning.Stands;
using Heartwood.Reports;
using Heartwood.Science.Fire;
using Heartwood.Science.Trees;

namespace Heartwood.Tests.Reports;

public partial class StandReportTests
{
    private static readonly StandPlan Thin = MadeUp.Plan(25, new(0, 15), new(20, 30));

    [Fact]
    public void A_hole_is_encoded_unless_it_is_markup() =>
        Assert.Equal("<p title=\"&quot;\">&lt;b&gt;&amp;<br></p>", Markup.Of($"<p title=\"{"\""}\">{"<b>&"}{Markup.Of($"<br>")}</p>").ToString());

    [Fact]
    public void The_page_has_the_terminals_sentences()
    {
        string page = Words(StandReport.Html([Thin]));
        Assert.All(StandAnswer.Lines([Thin], UnitSystem.Si).TakeWhile(line => line != ""), line => Assert.Contains(line, page));
    }

    [Fact]
    public void The_same_plan_gives_the_same_page_in_any_culture()
    {
        string page = StandReport.Html([Thin, Thin.Named("B", 1234.5)]);
        var (before, commas) = (CultureInfo.CurrentCulture, (CultureInfo)CultureInfo.InvariantCulture.Clone());
        (commas.NumberFormat.NumberDecimalSeparator, commas.NumberFormat.NumberGroupSeparator, commas.NumberFormat.NegativeSign) = (",", ".", "−");
        CultureInfo.CurrentCulture = commas;
        try
        {
            Assert.Equal(page, StandReport.Html([Thin, Thin.Named("B", 1234.5)]));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void A_page_in_US_units_has_no_SI_unit_in_its_text_or_charts()
    {
        string page = WebUtility.HtmlDecode(Code().Replace(StandReport.Html([Thin, Thin.Named("B", 5)], new() { Units = UnitSystem.Us }), ""));
        Assert.DoesNotMatch("""/ha\b|\d (ha|cm|m|km/h|t C)\b|kg/m|"unit":"c?m"|<small>c?m<""", page);
        Assert.Contains("Now 15% 10.0 174 148 162 243 715", Words(page));
    }

    [Fact]
    public void A_schedule_that_is_not_advised_is_marked_so() =>
        Assert.Matches("Schedule Do not thin[.] .* for the record [(]not advised[)] Thin from below", Words(StandReport.Html([MadeUp.Plan(0.4, new Thinning(0, 15))])));

    [Fact]
    public void Responses_that_say_the_same_share_a_row()
    {
        FireResponse[] responses =
        [
            new(Severity.Moderate, 0, 10, 0.09, 0.3, [new(20, 30)]),
            new(Severity.Severe, 0, 10, 0.03, 0.9, []),
            new(Severity.Moderate, 10, 20, 0.08, 0.2, [new(20, 45)]),
            new(Severity.Severe, 10, 20, 0.02, 0.7, []),
        ];
        string page = Words(StandReport.Html([Thin with { Responses = responses }]));
        Assert.Contains(
            "Moderate, years 0–10 Keep to the schedule 9% 30% Moderate, years 10–20 Remove 45% of basal area in year 20 8% 20% Severe, years 0–20 No thinning after it 5% 70% to 90%",
            page);
        Assert.Contains("After a second fire, measure the stand and plan again.", page);
    }

    [Fact]
    public void Warnings_come_most_serious_first_with_repeats_grouped()
    {
        Notice[] notices =
        [
            new(NoticeKind.FilledIn, "3 heights were missing.", "A"),
            new(NoticeKind.FilledIn, "3 heights were missing.", "B"),
            new(NoticeKind.FilledIn, "12 heights were missing.", "C"),
            new(NoticeKind.Doubtful, "These may be inches."),
        ];
        Assert.Equal(
            "Check this These may be inches. Filled in 3 heights were missing. 2 stands: A and B 1 more warning like this, with other figures 12 heights were missing. Stand C",
            Words(Warnings.List(notices).ToString()));
    }

    [Fact]
    public void The_run_is_recorded_with_changed_settings_marked()
    {
        var context = new ReportContext { Settings = [new("years", "100", "Horizon.", true), new("seed", "7", "Draws.", false)], Inputs = [new("trees.csv", "abc123")] };
        string page = Words(StandReport.Html([Thin], context));
        Assert.Contains("seed 7 Changed Draws. years 100 Horizon.", page);
        Assert.Contains("trees.csv SHA-256 abc123", page);
    }

    [Fact]
    public void Only_the_largest_gains_get_detail_and_the_page_says_how_to_get_another()
    {
        string html = StandReport.Html([.. Enumerable.Range(1, 60).Select(i => MadeUp.Plan(i).Named($"s{i}"))]);
        Assert.Equal(50, html.Split("<article class=\"detail\"").Length - 1);
        Assert.Contains("Thin stand s11 only", html);
        Assert.DoesNotContain("Thin stand s10 only", html);
        Assert.Contains("--stand ID", html);
    }

    [Fact]
    public void The_side_view_has_as_many_stems_as_the_strip_has_trees_even_from_sparse_records()
    {
        LiveTree[] trees = [.. Enumerable.Range(1, 200).Select(record => new LiveTree(record, Species.DouglasFir, 30, 20, 0.5, 5, record <= 100 ? 1 : 4))];
        int[] stems = SideView.Stems(trees, areaHa: 0.1);
        Assert.Equal(50, stems.Sum());
        Assert.InRange(stems[..100].Sum(), 9, 11);
    }

    [Fact]
    public void Diameter_classes_hold_every_tree()
    {
        var classes = StandStructure.Classes(new("", Ink.Baseline, StandView.OfNeverThin(Thin)), frame: 0, widthCm: 10);
        Assert.Equal([5, 15, 25, 35, 45], classes.X);
        Assert.Equal([600, 0, 420, 0, 100], classes.Y.Select(trees => Math.Round(trees)));
    }

    [Fact]
    public void A_stand_of_hardwoods_alone_has_a_page_though_it_has_no_canopy_fuel()
    {
        var plan = StandOptimizer.Solve(MadeUp.Stand with { Trees = [MadeUp.Stand.Trees[^1]] }, MadeUp.Problem, cancellation: TestContext.Current.CancellationToken);
        Assert.Contains("Canopy bulk density (kg/m³) 0.000", Words(StandReport.Html([plan])));
    }

    /// <summary>What a reader sees, with one space between pieces.</summary>
    private static string Words(string html) => WebUtility.HtmlDecode(Tags().Replace(Code().Replace(html, ""), " ")).Replace('\u00A0', ' ').Trim();

    [GeneratedRegex("<(script|style)>.*?</\\1>", RegexOptions.Singleline)]
    private static partial Regex Code();

    [GeneratedRegex(@"(\s|<script.*?</script>|<[^>]*>)+")]
    private static partial Regex Tags();
}
