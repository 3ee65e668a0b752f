namespace Heartwood.Science.Carbon;

/// <summary>A land-use category of the UNFCCC, such as forest remaining forest, or forest converted to cropland.</summary>
/// <param name="Id">Its number in an inventory.</param>
/// <param name="Code">Its name.</param>
/// <param name="IsForest">Whether trees grow on it.</param>
/// <param name="IsSimulated">Whether anything happens to its carbon.</param>
/// <param name="TransitionYears">How long converted land stays in it; -1 for ever.</param>
/// <param name="FromType">The type of land that it was.</param>
/// <param name="ToType">The type that it is.</param>
internal sealed record LandClass(int Id, string Code, bool IsForest, bool IsSimulated, int TransitionYears, int FromType, int ToType)
{
    private LandClass[] all = [];

    /// <summary>What it becomes after its years of transition.</summary>
    public LandClass? Next { get; private set; }

    /// <param name="rows">Each class's code, and its figures by their names in cbm_defaults.db.</param>
    public static LandClass[] SetOf(IReadOnlyList<(string Code, Func<string, double> Figure)> rows)
    {
        var all = new LandClass[rows.Count];
        for (int i = 0; i < all.Length; i++)
        {
            int Whole(string name) => (int)rows[i].Figure(name);
            all[i] = new(Whole("id"), rows[i].Code, Whole("is_forest") != 0, Whole("is_simulated") != 0, Whole("transitional_period"), Whole("land_type_id_1"), Whole("land_type_id_2")) { all = all };
        }
        for (int i = 0; i < all.Length; i++)
        {
            all[i].Next = all[i].TransitionYears > 0 ? Array.Find(all, next => next.Id == rows[i].Figure("transition_id")) : null;
        }
        return all;
    }

    /// <summary>The class after a change of use; null if forest would be made of forest, or cleared where there is none.</summary>
    public LandClass? ConvertedTo(int landType) => Array.Find(all, next => next.FromType == ToType && next.ToType == landType && next.IsForest != IsForest);

    public bool Equals(LandClass? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => Id;
}
