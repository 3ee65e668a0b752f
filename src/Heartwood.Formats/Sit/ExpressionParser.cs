using System.Globalization;
using System.Text.RegularExpressions;
using Heartwood.Formats.Tables;
using Heartwood.Planning.Budget;
using Heartwood.Science.Carbon;

namespace Heartwood.Formats.Sit;

/// <summary>Reads an expression of an eligibility. From the loosest to the tightest, it has |, &amp;, ~, comparisons, + and -, * / and %, signs, and **.</summary>
internal sealed partial class ExpressionParser
{
    private const int MostChars = 4000, MostDepth = 60;

    private static readonly Dictionary<string, Formula> States = new()
    {
        ["age"] = (in state, _, _) => state.Age,
        ["last_disturbance_type"] = (in state, _, _) => state.LastDisturbance.Number,
        ["last_disturbance_event"] = (in state, _, _) => state.LastEvent,
        ["time_since_last_disturbance"] = (in state, _, _) => state.YearsSinceDisturbance,
        ["time_since_land_class_change"] = (in state, _, _) => state.YearsInLandClass,
        ["growth_enabled"] = (in state, _, _) => state.Grew ? 1 : 0,
        ["enabled"] = (in state, _, _) => state.IsSimulated ? 1 : 0,
        ["land_class"] = (in state, _, _) => state.LandClass.Id,
        ["regeneration_delay"] = (in state, _, _) => state.RegenerationDelay,
    };

    /// <summary>The operators between two operands, the loosest first.</summary>
    private static readonly Dictionary<string, Func<double, double, double>>[] Levels =
    [
        new() { ["|"] = (a, b) => a + b > 0 ? 1 : 0 },
        new() { ["&"] = (a, b) => a * b },
        new()
        {
            ["<"] = (a, b) => a < b ? 1 : 0, ["<="] = (a, b) => a <= b ? 1 : 0, [">"] = (a, b) => a > b ? 1 : 0, [">="] = (a, b) => a >= b ? 1 : 0,
            ["=="] = (a, b) => a == b ? 1 : 0, ["!="] = (a, b) => a != b ? 1 : 0,
        },
        new() { ["+"] = (a, b) => a + b, ["-"] = (a, b) => a - b },
        new() { ["*"] = (a, b) => a * b, ["/"] = (a, b) => a / b, ["%"] = (a, b) => a - b * Math.Floor(a / b) },
    ];

    private readonly Queue<string> tokens;
    private int depth;

    private ExpressionParser(string text) => tokens = new(Token().Matches(text).Select(match => match.Value switch { "and" => "&", "or" => "|", "not" => "~", var token => token }));

    private static int Comparisons => 2;

    private string Next => tokens.TryPeek(out string? token) ? token : "";

    /// <exception cref="InputException">It is not a test that can be read.</exception>
    public static Formula Parse(string text)
    {
        var parser = text.Length <= MostChars ? new ExpressionParser(text) : throw Refusal(Text.Of($"the expression is longer than {MostChars:N0} characters."), "Part it into several rows with one id.");
        var whole = parser.Level(0);
        return parser.Next != "" ? throw parser.Unexpected() : Expect(whole, isTest: true).Formula;
    }

    private static InputException Refusal(string problem, string fix = "Write it like (age >= 80) & (SoftwoodMerch > {p1}).") => new(new Place(null), problem, fix);

    private static Term Expect(Term term, bool isTest) => term.IsTest == isTest ? term : throw Refusal(isTest ? "a number stands where a comparison should." : "a comparison stands where a number should.");

    private static Term Joined(Term left, Term right, Func<double, double, double> operation, bool isTest) =>
        new((in state, cohorts, cohort) => operation(left.Formula(state, cohorts, cohort), right.Formula(state, cohorts, cohort)), isTest);

    private static Term Constant(double value) => new((in _, _, _) => value, false);

    [GeneratedRegex(@"([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?|[A-Za-z_]\w*|\{\w*\}|[<>=!]=|\*\*|\S")]
    private static partial Regex Token();

    private InputException Unexpected() => Next == "" ? Refusal("the expression stops short.")
        : Next.StartsWith('{') ? Refusal($"the row has no value for {Cell.Quote(Next)}.", "Put one in the column of that name.")
        : Refusal($"{Cell.Quote(Next)} is out of place in the expression.");

    private Term Nested(Func<Term> read)
    {
        var term = ++depth <= MostDepth ? read() : throw Refusal(Text.Of($"the expression is nested more than {MostDepth} deep."), "Part it into several rows with one id.");
        depth--;
        return term;
    }

    private bool Skip(string token) => Next == token && tokens.Dequeue() == token;

    private Term Level(int level)
    {
        if (level == Levels.Length)
        {
            return Signed();
        }
        if (level == Comparisons && Skip("~"))
        {
            return Joined(Constant(1), Expect(Nested(() => Level(level)), isTest: true), Levels[3]["-"], isTest: true);
        }
        var left = Level(level + 1);
        while (Levels[level].TryGetValue(Next, out var operation))
        {
            tokens.Dequeue();
            left = Joined(Expect(left, level < Comparisons), Expect(Level(level + 1), level < Comparisons), operation, level <= Comparisons);
        }
        return left;
    }

    private Term Signed()
    {
        if (Next is "-" or "+")
        {
            return Joined(Constant(tokens.Dequeue() == "-" ? -1 : 1), Expect(Nested(Signed), isTest: false), Levels[4]["*"], isTest: false);
        }
        var term = Atom();
        return Skip("**") ? Joined(Expect(term, isTest: false), Expect(Nested(Signed), isTest: false), Math.Pow, isTest: false) : term;
    }

    private Term Atom()
    {
        if (Skip("("))
        {
            var inner = Nested(() => Level(0));
            return Skip(")") ? inner : throw Unexpected();
        }
        if (Next is [>= '0' and <= '9', ..] or ['.', _, ..])
        {
            return Constant(double.Parse(tokens.Dequeue(), CultureInfo.InvariantCulture));
        }
        string name = Next is [var first, ..] && char.IsAsciiLetter(first) ? tokens.Dequeue() : throw Unexpected();
        if (Enum.TryParse(name, out Pool pool))
        {
            return pool == Pool.Input ? Constant(1) : new((in _, cohorts, cohort) => cohorts[cohort, pool], false);
        }
        return States.TryGetValue(name, out var formula) ? new(formula, false) : throw Refusal(
            $"{Cell.Quote(name)} is neither a pool nor a stand's state.",
            name.Length < 100 && Text.Nearest(name, States.Keys.Concat(Enum.GetNames<Pool>())) is { } near ? $"Did you mean {near}?" : $"Give a pool such as SoftwoodMerch, or {Text.List(States.Keys, "or")}.");
    }

    private sealed record Term(Formula Formula, bool IsTest);
}
