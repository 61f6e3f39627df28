# The secrets are made apart, so that no password is kept here:
#   kubectl create secret generic batchpipeline --from-literal=broker=amqps://USER:PASSWORD@HOST/VHOST --from-literal=access-token=TOKEN
apiVersion: v1
kind: ConfigMap
metadata:
  name: batchpipeline
data:
  # At least twice the threads of the largest number of workers: 2 × 20 replicas × 2 threads.
  BATCHPIPELINE_BATCHES_IN_FLIGHT: "128"
  BATCHPIPELINE_Logging__Console__FormatterName: json
