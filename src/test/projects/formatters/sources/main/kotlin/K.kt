class  K {   val x=1 }
