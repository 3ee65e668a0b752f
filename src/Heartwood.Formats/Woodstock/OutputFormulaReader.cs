using Heartwood.Formats.Tables;
using Heartwood.Planning.Estate;

namespace Heartwood.Formats.Woodstock;

/// <summary>Reads arithmetic whose names are outputs. In the OUTPUTS section it also has terms, which are sums over land.</summary>
internal sealed class OutputFormulaReader(Scanner scanner, bool hasTerms) : FormulaReader(scanner)
{
    private const int MostFactors = 60;

    private const string Inventory = "_invent";

    private EstateModel Model => Scanner.Draft.Model;

    protected override bool ContinuesSum => hasTerms && Scanner.AtNewLine && Scanner.Rest is not [')', ..];

    protected override Formula Primary() => hasTerms && WordsOfMask() is { } words ? Term(words) : base.Primary();

    protected override Formula Named(string name, Place place)
    {
        bool isOutput = Model.Outputs.ContainsKey(name);
        if (!isOutput && Scanner.Take("("))
        {
            return (Function(name, place), Scanner.Expect(")")).Item1;
        }
        string? code = Scanner.Take("(") ? (Scanner.Item("a code"), Scanner.Expect(")")).Item1 : null;
        int? period = Scanner.Take("[") ? (Scanner.PeriodOf(Scanner.Item("a period")), Scanner.Expect("]")).Item1 : null;
        return !isOutput && !Scanner.Draft.IsYield(name) ? throw new InputException(
            place, $"there is no output {Cell.Quote(name)}.", Text.Nearest(name, Model.Outputs.Values.Select(output => output.Name)) is { } near ? $"Did you mean {near}?" : "Declare it in OUTPUTS.")
            : period < 0 ? throw Scanner.Unsupported("a period counted back from the current one")
            : new Reference(name, place) { Code = code, FixedPeriod = period };
    }

    private Operation Function(string name, Place place)
    {
        if (name is "_sum" or "_avg" && Argument() is var output)
        {
            return new(name == "_sum" ? Operator.Total : Operator.Mean, [output], place) { Periods = Scanner.Take(",") ? Scanner.Periods() : null };
        }
        List<Formula> goals = name == "_penalty" ? [] : throw Scanner.Unsupported(name.ToUpperInvariant());
        do
        {
            goals.Add(new Reference(Scanner.Name("a goal").ToLowerInvariant(), place));
        }
        while (Scanner.Take(","));
        return new(Operator.Penalty, [.. goals], place);
    }

    /// <summary>If a term comes next, how many words its mask has. A term is known by the action or _INVENT that follows them.</summary>
    private int? WordsOfMask()
    {
        var (start, found) = (Scanner.Position, (int?)null);
        for (int words = 0; words <= Model.Themes.Count && !Scanner.AtEnd; words++)
        {
            string name = Scanner.PeekName();
            found = name is Inventory or ['@', ..] || (Scanner.Draft.Actions.ContainsKey(name) && !(words == 0 && Model.Outputs.ContainsKey(name))) ? words : found;

            // An action may share its name with a code.
            if (words == Model.Themes.Count || Scanner.Word("") is var word && word != "?" && Model.Themes[words].Members(word.TrimStart('!')) is null && (found is not null || word.Any("+-*/()".Contains)))
            {
                break;
            }
        }
        Scanner.Position = start;
        return found ?? (Scanner.Rest is ['?', ..] ? Model.Themes.Count : null);
    }

    private Quantity Term(int words)
    {
        if (words > 0 && words < Model.Themes.Count)
        {
            Scanner.Draft.NoteOnce(NoticeKind.Doubtful, $"The mask at {Scanner.Place} has too few words. The themes at its end are taken as ?.");
        }
        var yields = new FormulaReader(Scanner);
        var where = (Scanner.Mask(words), yields.Narrowing());
        bool stands = Scanner.TakeWord(Inventory);
        var actions = !stands ? Scanner.Actions(Scanner.Name("an action or _INVENT")) : Scanner.Take("(") ? (Scanner.Actions(Scanner.Name("an action")), Scanner.Expect(")")).Item1 : null;
        string? yield = Scanner.TakeWord("_AREA") || Scanner.Rest is ['*', ..] ? null : Scanner.Name("a yield or _AREA").ToLowerInvariant();
        yields.Unknown.AddRange(yield is null || Scanner.Draft.IsYield(yield) ? [] : [new(yield, Scanner.Place)]);
        var factor = yields.Known(Factors());
        Array.ForEach(stands || yield is null ? [] : actions!, action => action.CountedYields.Add(yield!));
        return stands ? Quantity.OfInventory(where, actions, yield, factor) : Quantity.OfActions(where, actions!, yield, factor);
    }

    /// <summary>The numbers and yields that a term is multiplied or divided by, which are worked out for each class.</summary>
    private Formula Factors()
    {
        Formula product = 1;
        for (int start = Scanner.Position, count = 0; !IsDividing && Scanner.Rest is [('*' or '/') and var sign, ..]; start = Scanner.Position)
        {
            var (place, name) = (Scanner.Place, (Scanner.Skip(1), Scanner.PeekName()).Item2);
            Formula? factor = Scanner.NumbersOf(name) is { } values ? new Constant(values) : Scanner.Draft.IsYield(name) && !Model.Outputs.ContainsKey(name) ? new Reference(name, place) : null;
            if (factor is null || (Scanner.Skip(name.Length) && Scanner.Rest is ['^' or '[' or ',', ..]))
            {
                Scanner.Position = start;
                break;
            }
            product = ++count <= MostFactors ? new Operation(sign == '*' ? Operator.Multiply : Operator.Divide, [product, factor], place)
                : throw Scanner.Fault(Text.Of($"the term has more than {MostFactors} factors."), "Define a complex yield for some of them.");
        }
        return product;
    }
}
