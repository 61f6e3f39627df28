using System.Buffers;
using System.Text.Json;
using BatchPipeline.Store;
using BatchPipeline.Store.Runs;

namespace BatchPipeline.Reports.Exports;

/// <summary>One assessment a line, by kind and id. It holds one subject at a time, and nothing that differs between equal runs.</summary>
internal static class JsonLinesExport
{
    public static void Write(RunReader store, RunInfo run, SubjectFilter filter, Stream output)
    {
        var line = new ArrayBufferWriter<byte>();
        using var json = new Utf8JsonWriter(line, Json.Readable);
        foreach (RunSubject subject in store.SubjectsById(run, filter))
        {
            AssessmentJson.Write(json, store.Load(run, subject));
            json.Flush();
            line.Write("\n"u8);
            output.Write(line.WrittenSpan);
            line.ResetWrittenCount();
            json.Reset();
        }
    }
}
