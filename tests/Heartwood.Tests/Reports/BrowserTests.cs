using Heartwood.Planning.Stands;
using Heartwood.Reports;
using PuppeteerSharp.Media;

namespace Heartwood.Tests.Reports;

public class BrowserTests(Chromium chromium) : IClassFixture<Chromium>
{
    private const string Names = ".sortable tbody th";

    private static readonly StandPlan Thin = MadeUp.Plan(25, new(0, 15), new(20, 45));

    private static readonly StandPlan[] Three = [MadeUp.Plan(0).Named("s10", 1200), Thin.Named("s9", 9), MadeUp.Plan(5).Named("s2", 80)];

    public static TheoryData<string, int> Pages => new() { { "stand", 4 }, { "npv in US units", 4 }, { "no fire", 3 }, { "stands", 2 }, { "grow", 6 } };

    [Theory]
    [MemberData(nameof(Pages))]
    public async Task A_page_draws_its_charts_with_units_and_fits_a_phone_with_no_message_or_request(string page, int charts)
    {
        await using var report = await chromium.Open(Html(page), width: 390);
        Assert.Equal(charts, await report.Count(".chart:has(.trace path)"));
        Assert.Equal(2 * charts, (await report.Texts(".xtitle, .ytitle")).Count(title => title.EndsWith(')')));
        Assert.Equal(390, await report.Page.EvaluateExpressionAsync<int>("document.documentElement.scrollWidth"));
        Assert.Empty(report.Faults);
    }

    [Fact]
    public async Task Numbers_sort_as_numbers_by_mouse_and_by_keyboard_with_blanks_last()
    {
        await using var report = await chromium.Open(StandReport.Html([MadeUp.Plan(30).Named("s1"), .. Three]));
        await report.Page.ClickAsync(".sortable th:nth-child(2) button");
        Assert.Equal(["s10", "s2", "s9", "s1"], await report.Texts(Names));
        await report.Page.Keyboard.PressAsync("Enter");
        Assert.Equal(["s9", "s2", "s10", "s1"], await report.Texts(Names));
        Assert.Equal(["Area ha"], await report.Texts("[aria-sort=ascending]"));
        await report.Page.ClickAsync(".sortable th:nth-child(1) button");
        Assert.Equal(["s1", "s2", "s9", "s10"], await report.Texts(Names));
    }

    [Fact]
    public async Task A_stands_detail_opens_from_the_overview_in_place_of_the_last()
    {
        await using var report = await chromium.Open(StandReport.Html(Three));
        Assert.Empty(await report.Texts("h3"));
        await report.OpenDetail(2);
        Assert.Equal(["Thin stand s2 only after a fire."], await report.Texts("h3"));
        await report.OpenDetail(3);
        Assert.Equal(["Do not thin stand s10."], await report.Texts("h3"));
        Assert.Equal(4, await report.Count(".detail .chart:has(.trace path)"));
        Assert.Empty(report.Faults);
    }

    [Fact]
    public async Task The_slider_moves_the_side_view_the_charts_and_the_table_to_another_decade()
    {
        const string Bars = "JSON.stringify([...document.querySelectorAll('.stepper .chart')][0].data.map(trace => trace.y))";
        await using var report = await chromium.Open(StandReport.Html([Thin]));
        var (stems, bars) = (await report.Count(".side-view .conifer"), await report.Page.EvaluateExpressionAsync<string>(Bars));
        Assert.NotEqual(0, await report.Count(".side-view .hardwood"));
        await report.Page.FocusAsync(".stepper input");
        await report.Page.Keyboard.PressAsync("ArrowRight");
        await report.Page.Keyboard.PressAsync("ArrowRight");
        Assert.Equal(["Year 20"], await report.Texts(".stepper output"));
        Assert.Equal(["What a fire would meet and do in year 20"], await report.Texts("[data-frame] figcaption"));
        Assert.InRange(await report.Count(".side-view .conifer"), 1, stems - 1);
        Assert.NotEqual(bars, await report.Page.EvaluateExpressionAsync<string>(Bars));
        Assert.Empty(report.Faults);
    }

    [Theory]
    [InlineData("stand")]
    [InlineData("grow")]
    public async Task Names_that_look_like_markup_or_formulas_stay_text(string command)
    {
        var names = MadeUp.AwkwardNames;
        var context = new ReportContext
        {
            Version = names[0],
            InputForm = names[1],
            Inputs = [.. names.Select(name => new ReportInput(name, name))],
            Settings = [.. names.Select(name => new ReportSetting(name, name, name, false))],
            Notices = [.. names.Select(name => new Notice(NoticeKind.Skipped, name, name))],
        };
        await using var report = await chromium.Open(command == "stand"
            ? StandReport.Html([.. names.Select(name => Thin.Named(name))], context)
            : GrowthReport.Html([.. names.Select(name => MadeUp.Grown(name))], context));
        Assert.Equal(names, await report.Texts(Names));
        for (int i = 0; i < names.Length; i++)
        {
            await report.OpenDetail(i + 1);
            Assert.Contains($"stand {names[i]}", Assert.Single(await report.Texts("h3")));
        }

        Assert.Equal(0, await report.Count("b, img, main script:not([type='application/json'])"));
        Assert.Empty(report.Faults);
    }

    [Fact]
    public async Task A_name_stays_text_in_a_charts_hover_label()
    {
        var names = MadeUp.AwkwardNames;
        await using var report = await chromium.Open(StandReport.Html([.. names.Select((name, i) => MadeUp.Plan(50 - 10 * i).Named(name))]));
        for (int i = 0; i < names.Length; i++)
        {
            await report.Page.EvaluateFunctionAsync("point => Plotly.Fx.hover(document.querySelectorAll('.chart')[1], [{ curveNumber: 0, pointNumber: point }])", i);
            await report.Page.WaitForFunctionAsync("gain => document.querySelector('.hovertext')?.textContent.includes(gain)", $"{50 - 10 * i}.0 t C/ha");
            Assert.StartsWith(names[i], Assert.Single(await report.Texts(".hovertext")));
        }
    }

    [Fact]
    public async Task The_policy_stops_a_script_that_is_not_ours()
    {
        await using var report = await chromium.Open(Html("grow").Replace("<main>", "<main><script>window.ran = true</script>", StringComparison.Ordinal));
        Assert.False(await report.Page.EvaluateExpressionAsync<bool>("'ran' in window"));
        Assert.Contains("Content Security Policy", Assert.Single(report.Faults));
    }

    [Fact]
    public async Task In_print_the_charts_scale_to_the_paper()
    {
        await using var report = await chromium.Open(Html("stand"));

        // Paper is narrower than the screen, and a browser does not tell plotly so.
        await report.Page.EmulateMediaTypeAsync(MediaType.Print);
        await report.Page.EvaluateExpressionAsync("document.body.style.width = '680px'");
        double[] widths = await report.Page.EvaluateExpressionAsync<double[]>("[...document.querySelectorAll('.chart .cartesianlayer')].map(plot => plot.getBoundingClientRect().width)");
        Assert.Equal(4, widths.Length);
        Assert.All(widths, width => Assert.InRange(width, 200, 340));
    }

    private static string Html(string page) => page switch
    {
        "stand" => StandReport.Html([Thin.Named(new string('W', 60))]),
        "npv in US units" => StandReport.Html([StandOptimizer.Solve(MadeUp.Stand, MadeUp.Problem with { Objective = Objective.Npv })], new() { Units = UnitSystem.Us }),
        "no fire" => StandReport.Html([StandOptimizer.Solve(MadeUp.Stand, new StandProblem { Years = 30 })]),
        "stands" => StandReport.Html(Three),
        _ => GrowthReport.Html([MadeUp.Grown("A", new Thinning(10, 30))]),
    };
}
