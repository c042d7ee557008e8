rtjvm_layer(analysis USES support)
