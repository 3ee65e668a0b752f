namespace Heartwood.Science.Trees;

/// <summary>A tree species, identified by its code in the US Forest Inventory and Analysis (FIA) programme.</summary>
public sealed record Species
{
    private const int FirstHardwoodCode = 300;
    private const int OtherConiferCode = 299;
    private const int OtherHardwoodCode = 998;
    private const int LastCode = 9999;

    private static readonly Dictionary<int, Species> ByCode = [];
    private static readonly Dictionary<string, Species> ByName = [];

    private readonly CoefficientRow row;

    static Species()
    {
        All = [.. CoefficientRow.Load("species").Select(row => new Species((int)row["fia_code"], row.Text("name"), row))];
        foreach (var species in All)
        {
            ByCode[species.FiaCode] = species;
            string[] names = [species.Name, .. species.Words("other_names", ';'), .. species.PlantsSymbols, .. species.FvsCodes];
            foreach (string name in names)
            {
                ByName.Add(Text.Key(name), species);
            }
        }
    }

    private Species(int fiaCode, string name, CoefficientRow row)
    {
        FiaCode = fiaCode;
        Name = name;
        this.row = row;
    }

    /// <summary>The species that Heartwood lists by name.</summary>
    public static IReadOnlyList<Species> All { get; }

    /// <summary>Pseudotsuga menziesii, FIA 202.</summary>
    public static Species DouglasFir => ByCode[202];

    /// <summary>The FIA species code.</summary>
    public int FiaCode { get; }

    /// <summary>The common name.</summary>
    public string Name { get; }

    /// <summary>Whether the species is a conifer: FIA codes below 300.</summary>
    public bool IsConifer => FiaCode < FirstHardwoodCode;

    /// <summary>False for a code that is not in <see cref="All"/>, which is modelled as "other conifer" or "other hardwood".</summary>
    public bool IsListed => ByCode.ContainsKey(FiaCode);

    internal string[] PlantsSymbols => Words("plants_symbols", ' ');

    internal string[] FvsCodes => Words("fvs_codes", ' ');

    internal string JenkinsGroup => row.Text("jenkins_group");

    /// <summary>The species with an FIA code from 1 to 9999, listed or not.</summary>
    public static Species FromFiaCode(int code) => ByCode.TryGetValue(new Bounds(1, LastCode).Check(code, nameof(code)), out var species)
        ? species
        : new Species(code, Text.Of($"FIA species {code}"), ByCode[code < FirstHardwoodCode ? OtherConiferCode : OtherHardwoodCode].row);

    /// <summary>
    /// The species for an FIA code, PLANTS symbol, FVS code, common name or scientific name, whatever its case, spaces
    /// and hyphens; null if there is none.
    /// </summary>
    public static Species? Find(string text) => int.TryParse(text, System.Globalization.CultureInfo.InvariantCulture, out int code)
        ? code is >= 1 and <= LastCode ? FromFiaCode(code) : null
        : ByName.GetValueOrDefault(Text.Key(text));

    /// <summary>The common name.</summary>
    public override string ToString() => Name;

    /// <summary>The species whose ORGANON equations this one grows with.</summary>
    internal Species GrowsAs(Variant variant) => ByCode[(int)row[variant == Variant.Swo ? "swo_grows_as" : "nwo_grows_as"]];

    /// <summary>Whether the variant was fitted to this species, and does not borrow another's equations for it.</summary>
    internal bool HasOwnEquations(Variant variant) => IsListed && row.Text(variant == Variant.Swo ? "swo_basis" : "nwo_basis") == "own";

    private string[] Words(string column, char separator) => row.Text(column).Split(separator, StringSplitOptions.RemoveEmptyEntries);
}
