using Heartwood.Formats.Tables;
using Heartwood.Science.Products;

namespace Heartwood.Formats.Carbon;

/// <summary>Reads a study's own classes of wood product.</summary>
internal static class ProductTable
{
    private static readonly Column Name = new("product", "name", "class");
    private static readonly Column Share = new("share") { Bounds = Bounds.Share, Unit = Unit.Fraction, DefaultUnit = Unit.Fraction };
    private static readonly Column HalfLife = new("half_life_years", "half_life", "half_life_yr") { Bounds = ProductClass.HalfLifeBounds };
    private static readonly Column Degradable = new("degradable_share", "docf") { Bounds = Bounds.Share, Unit = Unit.Fraction, DefaultUnit = Unit.Fraction, Lookalike = new("half of it decays in a landfill", "degradable", "doc") };
    private static readonly Column Rate = new("landfill_decay_rate") { Bounds = Bounds.Share, Lookalike = new("the usual rate is taken", "decay", "k") };

    public static List<ProductClass> Read(TableReader reader, string path)
    {
        var table = reader.OpenTable(path, [Name, Share, HalfLife, Degradable, Rate], "products");
        List<ProductClass> classes = [];
        foreach (var row in table.Rows(Name, Share, HalfLife))
        {
            if (row.Require(Name, Share, HalfLife))
            {
                var kind = new ProductClass(row.Code(Name)!, row.Number(Share) ?? 0, row.Number(HalfLife) ?? 0);
                if (classes.Exists(other => Text.Key(other.Name) == Text.Key(kind.Name)))
                {
                    row.Fault(Name, $"{Cell.Quote(kind.Name)} is listed twice.", "Give each product one row.");
                    continue;
                }
                classes.Add(kind with { DegradableShare = row.Number(Degradable) ?? kind.DegradableShare, LandfillDecayRate = row.Number(Rate) ?? kind.LandfillDecayRate });
            }
        }
        reader.Faults.ThrowIfAny();
        try
        {
            return [.. new ProductModel { Classes = classes }.Classes];
        }
        catch (InputException error)
        {
            throw new InputException(table.PlaceOf(Share), error.Faults[0].Problem, error.Faults[0].Fix);
        }
    }
}
