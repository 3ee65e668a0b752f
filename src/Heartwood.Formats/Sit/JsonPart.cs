using System.Text.Json;
using Heartwood.Formats.Tables;

namespace Heartwood.Formats.Sit;

/// <summary>A part of a JSON file, which knows its path there for messages. A part that is missing or null is absent.</summary>
internal readonly record struct JsonPart(JsonElement Element, Place Place)
{
    public bool IsPresent => Element.ValueKind is not (JsonValueKind.Undefined or JsonValueKind.Null);

    /// <summary>Text, or a number as it is written; null if absent or empty.</summary>
    public string? Text => !IsPresent ? null
        : Element.ValueKind is JsonValueKind.String or JsonValueKind.Number ? Cell.Of(Element.ToString()).Text is { Length: > 0 } text ? text : null
        : throw Wrong("text");

    public bool Truth => IsPresent && (Element.ValueKind is JsonValueKind.True or JsonValueKind.False ? Element.GetBoolean() : throw Wrong("true or false"));

    public IEnumerable<string> Keys => Object is { } whole ? whole.EnumerateObject().Select(member => member.Name) : [];

    public IEnumerable<JsonPart> Items
    {
        get
        {
            var place = Place;
            return !IsPresent ? [] : Element.ValueKind == JsonValueKind.Array
                ? Element.EnumerateArray().Select((item, i) => new JsonPart(item, place with { Key = Heartwood.Text.Of($"{place.Key}[{i}]") }))
                : throw Wrong("a list");
        }
    }

    private JsonElement? Object => !IsPresent ? null : Element.ValueKind == JsonValueKind.Object ? Element : throw Wrong("an object in braces");

    public JsonPart this[string key] => new(Object is { } whole && whole.TryGetProperty(key, out var member) ? member : default, Place with { Key = Place.Key is null ? key : $"{Place.Key}.{key}" });

    public static JsonPart Read(TableReader reader, string path)
    {
        try
        {
            return new(JsonElement.Parse(string.Join('\n', reader.ReadLines(path)), new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip }), new(path));
        }
        catch (JsonException error)
        {
            throw new InputException(
                new Place(path) { Line = (int?)error.LineNumber + 1 }, "this is not valid JSON.", "Check the commas, brackets and quotation marks. In a Windows path, write / or two backslashes.");
        }
    }

    public string Required() => Text ?? throw new InputException(Place, "this is missing.", "Add it.");

    private InputException Wrong(string expected) => new(Place, $"this should be {expected}.", "Correct it.");
}
