using System.Text;

namespace BatchPipeline.Engineering.Inputs;

/// <summary>Unicode's normal forms, for Latin, Chinese and Japanese text.</summary>
/// <remarks><see cref="string.Normalize()"/> does nothing on a machine without ICU, and results must not depend on the machine.</remarks>
internal static class UnicodeForms
{
    private static readonly Lazy<Dictionary<string, string>> Replacements = new(ReadReplacements);

    /// <summary>NFKC: full-width letters, half-width kana, superscripts and the like become the plain characters.</summary>
    public static string Plain(string text) => Ascii.IsValid(text)
        ? text
        : Composed(string.Concat(text.Select(character => Replacements.Value.GetValueOrDefault($"{character}", $"{character}"))));

    /// <summary>Accents and voicing marks, which macOS stores apart, joined to their letters.</summary>
    public static string Composed(string text)
    {
        if (!text.AsSpan().ContainsAnyInRange('\u0300', '\u036F') && !text.AsSpan().ContainsAny('\u3099', '\u309A'))
        {
            return text;
        }

        var composed = new StringBuilder(text.Length);
        foreach (char character in text)
        {
            if (composed.Length > 0 && Replacements.Value.TryGetValue($"{composed[^1]}{character}", out string? joined))
            {
                composed[^1] = joined[0];
            }
            else
            {
                composed.Append(character);
            }
        }

        return composed.ToString();
    }

    private static Dictionary<string, string> ReadReplacements()
    {
        using var reader = new StreamReader(typeof(UnicodeForms).Assembly.GetManifestResourceStream("unicode-forms.txt")!);
        return reader.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => line.Split('\t'))
            .ToDictionary(pair => pair[0], pair => pair[1]);
    }
}
