using System.Text;

namespace BatchPipeline.Tests.Cluster;

/// <summary>Reads the nested messages and texts of protobuf by their field numbers, which is all that OTLP's tests need.</summary>
internal readonly record struct Protobuf(ReadOnlyMemory<byte> Bytes)
{
    public string Text => Encoding.UTF8.GetString(Bytes.Span);

    public string Hex => Convert.ToHexStringLower(Bytes.Span);

    /// <summary>The one length-delimited field of that number; empty if it is absent.</summary>
    public Protobuf this[int field] => All(field).SingleOrDefault();

    /// <summary>Every length-delimited field at the end of a path of field numbers.</summary>
    public IEnumerable<Protobuf> All(params int[] path) =>
        path is [var first, .. var rest] ? Fields(first).SelectMany(child => child.All(rest)) : [this];

    /// <summary>The text of an attribute in a list of OTLP's KeyValue.</summary>
    public string Attribute(int list, string key) => All(list).Where(pair => pair[1].Text == key).Select(pair => pair[2][1].Text).Single();

    private List<Protobuf> Fields(int wanted)
    {
        List<Protobuf> found = [];
        using var reader = new BinaryReader(new MemoryStream(Bytes.ToArray()));
        while (reader.BaseStream.Position < Bytes.Length)
        {
            int tag = reader.Read7BitEncodedInt();
            switch (tag & 7)
            {
                case 0:
                    reader.Read7BitEncodedInt64();
                    break;
                case 2:
                    var field = new Protobuf(reader.ReadBytes(reader.Read7BitEncodedInt()));
                    found.AddRange(tag >> 3 == wanted ? [field] : []);
                    break;
                default:
                    reader.ReadBytes((tag & 7) == 1 ? 8 : 4);
                    break;
            }
        }

        return found;
    }
}
