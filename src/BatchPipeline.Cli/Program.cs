using BatchPipeline.Cli;
using BatchPipeline.Engineering;

return await Application.RunAsync(Kinds.Standard, args);
