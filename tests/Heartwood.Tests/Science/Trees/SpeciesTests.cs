using Heartwood.Science.Trees;

namespace Heartwood.Tests.Science.Trees;

public class SpeciesTests
{
    [Theory]
    [InlineData("202", 202)]
    [InlineData("015", 15)]
    [InlineData("psme", 202)]
    [InlineData("DF", 202)]
    [InlineData("Douglas fir", 202)]
    [InlineData("Western Red Cedar", 242)]
    [InlineData("Tsuga heterophylla", 263)]
    [InlineData("CACH6", 431)]
    public void A_species_is_found_by_any_of_its_names(string name, int code) => Assert.Equal(code, Species.Find(name).FiaCode);

    [Theory]
    [InlineData("triffid")]
    [InlineData("0")]
    [InlineData("-202")]
    [InlineData("")]
    public void An_unknown_name_is_not_found(string name) => Assert.Null(Species.Find(name));

    [Theory]
    [InlineData(131, 231)]
    [InlineData(316, 492)]
    public void An_unlisted_code_grows_as_other_conifer_or_other_hardwood(int code, int growsAs)
    {
        var species = Species.FromFiaCode(code);
        Assert.False(species.IsListed);
        Assert.Equal(growsAs, species.GrowsAs(Variant.Swo).FiaCode);
    }
}
