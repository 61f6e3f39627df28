using BatchPipeline.Engineering.Inputs;

namespace BatchPipeline.Engineering.Assessments;

/// <summary>A number or a word under its key.</summary>
/// <param name="Key">A dotted key that ends in the unit, or a column's name.</param>
/// <param name="Datum">The number or word.</param>
public readonly record struct Value(string Key, Datum Datum);

internal static class Values
{
    public static Datum? Find(this ImmutableArray<Value> values, string key)
    {
        foreach (Value value in values)
        {
            if (value.Key == key)
            {
                return value.Datum;
            }
        }

        return null;
    }
}
