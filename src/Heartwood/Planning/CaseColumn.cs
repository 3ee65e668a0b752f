namespace Heartwood.Planning;

/// <summary>One value of a case: a number, a word, both as in a date, or neither.</summary>
internal readonly record struct Datum(double? Number, string? Word = null)
{
    public bool IsEmpty => Number is null && Word is null;

    public static implicit operator Datum(double? number) => new(number);

    public static implicit operator Datum(string? word) => new(null, word);

    public static implicit operator Datum(bool truth) => new(null, truth ? "true" : "false");

    public static implicit operator Datum(DateOnly date) => new(date.DayNumber, Text.Of($"{date:yyyy-MM-dd}"));
}

/// <summary>What is kept of one input or output while any number of cases stream past.</summary>
/// <param name="key">Its heading.</param>
internal sealed class CaseColumn(string key)
{
    public const int MostKept = 5000;

    private const int MostWords = 100;

    private readonly List<Datum> first = [];
    private readonly Dictionary<string, long> words = [];
    private double sum;
    private long numbers, empties;

    public string Key => key;

    /// <summary>The values of the first cases.</summary>
    public IReadOnlyList<Datum> First => first;

    /// <summary>How often each of the first few distinct words came.</summary>
    public IReadOnlyDictionary<string, long> Words => words;

    public double Least { get; private set; } = double.PositiveInfinity;

    public double Most { get; private set; } = double.NegativeInfinity;

    public bool HasNumbers => numbers > 0;

    public double Mean => sum / numbers;

    public bool Varies => Least < Most || words.Count > 1 || (empties > 0 && (HasNumbers || words.Count > 0));

    public void Add(Datum value)
    {
        if (first.Count < MostKept)
        {
            first.Add(value);
        }
        if (value.Number is { } number)
        {
            (sum, numbers, Least, Most) = (sum + number, numbers + 1, Math.Min(Least, number), Math.Max(Most, number));
        }
        else if (value.Word is not { } word)
        {
            empties++;
        }
        else if (words.TryGetValue(word, out long count) || words.Count < MostWords)
        {
            words[word] = count + 1;
        }
    }
}

/// <summary>What a table of cases came to.</summary>
/// <param name="Count">The number of cases.</param>
/// <param name="Inputs">The inputs that were given.</param>
/// <param name="Outputs">The results.</param>
/// <param name="Ranges">Those inputs that were given several values, each to be tried with all others. The first changes fastest.</param>
/// <param name="Defaults">The inputs that some cases needed and lacked, with the value taken.</param>
internal sealed record CaseDigest(
    long Count, IReadOnlyList<CaseColumn> Inputs, IReadOnlyList<CaseColumn> Outputs, IReadOnlyList<SweepAxis> Ranges, IReadOnlyList<(string Key, Datum Value)> Defaults)
{
    /// <summary>An output, or failing that an input.</summary>
    public CaseColumn? Find(string key) => Outputs.Concat(Inputs).FirstOrDefault(column => column.Key == key);
}
