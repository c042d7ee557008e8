rtjvm_layer(process USES support)
